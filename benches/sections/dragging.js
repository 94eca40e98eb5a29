// Main-thread tasks while the mouse drags η, starting while the path is still being filled in.
import { appWith } from "../harness/browser.js";
import { realOrGenerated } from "../harness/networks.js";
import { scaled } from "../harness/options.js";

/**
 * Runs in the page. Chromium reports only the tasks that take over 50 ms.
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
 * @param {import("../harness/networks.js").Network} network
 * @returns {Promise<{ tasks: number[], etas: number }>} the long tasks, and how many η were shown
 */
async function drag(network) {
  const { page } = await appWith(network);
  await page.locator("[data-testid=codelength][data-state=settled]").waitFor();
  const box = await page.getByTestId("eta-slider").boundingBox();
  if (!box) throw new Error("the slider is not on screen");
  const [left, right, y] = [box.x + 10, box.x + box.width - 10, box.y + box.height / 2];
  const seen = await page.evaluateHandle(watch);
  await page.mouse.move(left, y);
  await page.mouse.down();
  for (const x of [right, left, right, left]) await page.mouse.move(x, y, { steps: scaled(60) });
  await page.mouse.up();
  // A long task of our own closes the record, and shows that the observer works.
  await page.evaluate(() => {
    setTimeout(() => {
      for (const end = performance.now() + 2000; performance.now() < end; );
    });
  });
  await page.waitForFunction(({ tasks }) => tasks.some((task) => task >= 1999), seen);
  const { tasks, etas } = await seen.evaluate(({ tasks, etas }) => ({ tasks, etas: etas.size }));
  await page.close();
  if (etas < 2) throw new Error("dragging did not change η");
  return {
    tasks: tasks.slice(
      0,
      tasks.findLastIndex((task) => task >= 1999),
    ),
    etas,
  };
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const runs = [];
  for (const network of [realOrGenerated("email-eu", 1000), realOrGenerated("cora", 2700)]) {
    runs.push({ name: network.name, ...(await drag(network)) });
  }
  const all = runs.flatMap((run) => run.tasks);
  const target = {
    what: `Dragging on ${runs.map((run) => `\`${run.name}\``).join(" and ")}`,
    target: "No main-thread task above 50 ms",
    measured: all.length === 0 ? "None" : `${all.length}, the longest ${Math.max(...all)} ms`,
    met: all.length === 0,
  };
  const details = runs.map(({ name, etas, tasks }) => {
    return {
      Network: name,
      "Values of η shown": etas,
      "Long tasks (ms)": tasks.join(", ") || "none",
    };
  });
  return { targets: [target], details };
}
