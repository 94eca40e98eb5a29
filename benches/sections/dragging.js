// The main thread while the mouse drags η: its long tasks while the path is still being filled in,
// and its processor time on the finished path, side by side with the release's.
import { median } from "d3-array";
import { dragEta, drawn, idleApp, open, pathIs, until } from "../harness/app.js";
import { newPage, serveFolder } from "../harness/browser.js";
import { duration, times } from "../harness/figures.js";
import { longTasks } from "../harness/long-tasks.js";
import { mainThreadTime } from "../harness/main-thread.js";
import { realOrGenerated } from "../harness/networks.js";
import { options, scaled } from "../harness/options.js";
import { releaseSite } from "../harness/release.js";

/**
 * @param {import("../harness/networks.js").Network} network
 * @returns {ReturnType<typeof longTasks>}
 */
async function drag(network) {
  const page = await idleApp();
  await open(page, network);
  await drawn(page);
  const seen = await longTasks(page, () => dragEta(page, { crossings: 4, steps: scaled(60) }));
  await page.close();
  if (seen.etas < 2) throw new Error("dragging did not change η");
  return seen;
}

/** The most that a drag may take in each layout, as a share of the release's time. */
const LAYOUTS = [
  { layout: "links", nodes: "still", share: 0.5 },
  { layout: "modules", nodes: "moving", share: 1 },
];

/**
 * The median time of a drag in the release, and then in each of the layouts. They take turns.
 * @param {import("../harness/networks.js").Network} [network] left out: the school
 * @returns {Promise<number[]>}
 */
async function sideBySide(network) {
  const start = `index.html#example=${network ? "karate" : "school"}&eta=0`;
  const paths = [
    `release/${start}`,
    ...LAYOUTS.map((each) => `site/${start}&layout=${each.layout}`),
  ];
  const pages = [];
  for (const path of paths) {
    const page = await newPage(path);
    await pathIs(page, "done");
    if (network) await open(page, network);
    await pathIs(page, "done");
    pages.push({ page, spent: /** @type {number[]} */ ([]) });
  }
  // The first round only warms up, and lets the searches of the η passed add what they find.
  for (let round = 0; round <= (options.smoke ? 1 : 5); round++) {
    for (const { page, spent } of pages) {
      await until(page, "[data-testid=network][data-state=settled]");
      const drag = () => dragEta(page, { crossings: 2, steps: scaled(60) });
      spent.push(await mainThreadTime(page, drag));
    }
  }
  for (const { page } of pages) await page.close();
  return pages.map(({ spent }) => median(spent.slice(1)) ?? Number.NaN);
}

/** @returns {Promise<import("../harness/report.js").Result["targets"]>} */
async function againstRelease() {
  serveFolder("release", releaseSite());
  const targets = [];
  for (const network of [undefined, realOrGenerated("cora", 2700)]) {
    const [release, ...own] = await sideBySide(network);
    for (const [at, { nodes, share }] of LAYOUTS.entries()) {
      targets.push({
        what: `A drag on \`${network?.name ?? "school"}\`, with ${nodes} nodes`,
        target: `At most ${times(share)} the main-thread time of the release`,
        measured: `${times(own[at] / release)}: ${duration(own[at])} against ${duration(release)}`,
        met: own[at] <= share * release,
      });
    }
  }
  return targets;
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
  return { targets: [target, ...(await againstRelease())], details };
}
