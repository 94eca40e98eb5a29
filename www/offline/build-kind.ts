/** Whether this is the built site, and not the single file or the development server. */
export const isSite = import.meta.env.MODE === "production";

/** The single file, beside the site's own page. */
export const SINGLE_FILE = "etascope.html";
