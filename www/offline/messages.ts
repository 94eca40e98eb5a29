// What the page and its service worker say to each other. Old pages talk to new workers, so these
// words must stay as they are.

/** From a page to a waiting worker. */
export const TAKE_OVER = "take-over";
/** The answer while other tabs still need the old version's files. */
export const OTHER_TABS = "other-tabs";
