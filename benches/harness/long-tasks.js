// The main thread's long tasks. Chromium reports only those that take over 50 ms.

/** A task of this length closes the record, and shows that the observer works. */
const MARKER_MS = 2000;

/**
 * Runs in the page.
 * @returns {{ tasks: number[], etas: Set<string | null> }}
 */
function watch() {
  /** @type {ReturnType<typeof watch>} */
  const seen = { tasks: [], etas: new Set() };
  new PerformanceObserver((list) => {
    seen.tasks.push(...list.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  new MutationObserver((changes) => {
    for (const { target } of changes)
      seen.etas.add(/** @type {Element} */ (target).getAttribute("data-eta"));
  }).observe(document.body, { subtree: true, attributeFilter: ["data-eta"] });
  return seen;
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {() => Promise<void>} act
 * @returns {Promise<{ tasks: number[], etas: number }>} with how many values of η were shown
 */
export async function longTasks(page, act) {
  const seen = await page.evaluateHandle(watch);
  await act();
  // The detailed picture that follows a gesture is part of its cost.
  await page.waitForTimeout(1000);
  await page.evaluate((milliseconds) => {
    setTimeout(() => {
      for (const end = performance.now() + milliseconds + 2; performance.now() < end; );
    });
  }, MARKER_MS);
  const marked = await page.waitForFunction(
    ({ seen: { tasks, etas }, least }) => {
      const marker = tasks.findLastIndex((task) => task >= least);
      return marker >= 0 && { tasks: tasks.slice(0, marker), etas: etas.size };
    },
    { seen, least: MARKER_MS },
  );
  return /** @type {{ tasks: number[], etas: number }} */ (await marked.jsonValue());
}
