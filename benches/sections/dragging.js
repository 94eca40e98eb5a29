// Main-thread tasks while the mouse drags η, starting while the path is still being filled in.
import { dragEta, drawn, idleApp, open } from "../harness/app.js";
import { longTasks } from "../harness/long-tasks.js";
import { realOrGenerated } from "../harness/networks.js";
import { scaled } from "../harness/options.js";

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
