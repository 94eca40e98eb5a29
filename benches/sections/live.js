// Main-thread tasks on a large network, while its path is still being filled in.
import { dragEta, drawn, idleApp, open, until } from "../harness/app.js";
import { longTasks } from "../harness/long-tasks.js";
import { realOrGenerated } from "../harness/networks.js";
import { scaled } from "../harness/options.js";

/** @typedef {import("@playwright/test").Page} Page */

/** A point of the network, off its middle. */
const [X, Y] = [450, 380];

/** @type {(page: Page) => Promise<void>} */
async function pan(page) {
  // From a corner, where there is least chance of picking up a node.
  await page.mouse.move(40, 640);
  await page.mouse.down();
  await page.mouse.move(X, Y, { steps: scaled(40) });
  await page.mouse.move(40, 640, { steps: scaled(40) });
  await page.mouse.up();
}

/** @type {(page: Page, direction: number) => Promise<void>} */
async function zoom(page, direction) {
  await page.mouse.move(X, Y);
  for (let notch = 0; notch < 25; notch++) await page.mouse.wheel(0, -60 * direction);
}

/** @type {(page: Page) => Promise<void>} */
const drag = (page) => dragEta(page, { crossings: 2, steps: scaled(60) });

/** @type {Record<string, (page: Page) => Promise<void>>} */
const GESTURES = {
  "Drag η on the map": drag,
  "Pan the map": pan,
  "Zoom in to the nodes": async (page) => {
    await zoom(page, 1);
    await until(page, "[data-testid=network][data-shows=nodes]");
  },
  "Drag η among the nodes": drag,
  "Pan the nodes": pan,
  "Zoom out": (page) => zoom(page, -1),
};

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const network = realOrGenerated("github-developers", 37_700);
  const page = await idleApp();
  await open(page, network);
  await drawn(page);
  // Dragging redraws little until the path has partitions to show.
  await page.getByTestId("breakpoint").nth(scaled(10)).waitFor({ state: "attached" });
  const details = [];
  let longest = 0;
  for (const [name, gesture] of Object.entries(GESTURES)) {
    const { tasks } = await longTasks(page, () => gesture(page));
    longest = Math.max(longest, ...tasks);
    details.push({ Gesture: name, "Tasks above 50 ms": tasks.join(", ") || "none" });
  }
  const target = {
    what: `Staying live on \`${network.name}\``,
    target: "No main-thread task above 50 ms",
    measured: longest > 0 ? `The longest ${longest} ms` : "None above 50 ms",
    met: longest <= 50,
  };
  return { targets: [target], details };
}
