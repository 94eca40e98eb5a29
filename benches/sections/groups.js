// Speed on networks with planted groups, from the size of a class to 12,000 nodes.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT, run } from "../../scripts/setup/programs.js";
import { besideInfomap } from "../harness/comparison.js";
import { partition, sweep } from "../harness/etascope.js";
import {
  duration,
  geometricMean,
  inTurns,
  percent,
  steadyTime,
  times,
} from "../harness/figures.js";
import { middlingGroups, smallGroups } from "../harness/groups.js";
import { peerPython } from "../harness/infomap.js";
import { software } from "../harness/report.js";

/** @typedef {import("../harness/networks.js").Network} Network */
/** @typedef {import("../harness/report.js").Target} Target */

const IGRAPH = "1.0.0";

/** @type {(ratios: number[]) => string} */
const spread = (ratios) =>
  `${times(geometricMean(ratios))}; from ${times(Math.min(...ratios))} to ${times(Math.max(...ratios))}`;

/** @type {(what: string, wanted: number, runs: { speedUps: number[], excesses: number[] }) => Target[]} */
function againstInfomap(what, wanted, { speedUps, excesses }) {
  const [best, worst] = [Math.min(...excesses), Math.max(...excesses)];
  return [
    {
      what: `Speed, ${what}`,
      target: `${wanted}× Infomap's ten trials in the geometric mean`,
      measured: spread(speedUps),
      met: geometricMean(speedUps) >= wanted,
    },
    {
      what: `Code length, ${what}`,
      target: "Never longer than Infomap's ten trials",
      measured: `${percent(best)} to ${percent(worst)}`,
      met: worst <= 0,
    },
  ];
}

/** @type {(network: Network) => number} milliseconds */
function leiden({ files }) {
  const result = spawnSync(peerPython(), [join(ROOT, "benches/sections/leiden.py"), files[0]]);
  if (result.status !== 0) throw new Error(`igraph failed: ${result.error ?? result.stderr}`);
  return Number(result.stdout);
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  run(peerPython(), ["-m", "pip", "install", "--quiet", `igraph==${IGRAPH}`]);
  software.add(`igraph ${IGRAPH}`);
  const small = await besideInfomap(smallGroups());
  const middling = await besideInfomap(middlingGroups());
  const [paths, quicks] = /** @type {number[][]} */ ([[], []]);
  for (const [at, network] of middlingGroups().entries()) {
    const path = await steadyTime(() => sweep(network).search_ms);
    const [quick, igraph] = await inTurns([
      () => partition(network, { eta: 1, effort: "quick" }).search_ms,
      () => leiden(network),
    ]);
    paths.push(path / (middling.peerTimes[at] / 10));
    quicks.push(quick / igraph);
    Object.assign(middling.details[at], {
      "The path": duration(path),
      Quick: duration(quick),
      Leiden: duration(igraph),
    });
  }
  const targets = [
    ...againstInfomap("60 to 1,000 nodes", 4, small),
    ...againstInfomap("3,000 to 12,000 nodes", 40, middling),
    {
      what: "The whole path, 3,000 to 12,000 nodes",
      target: "1.5× the time of one of Infomap's trials at one η",
      measured: spread(paths),
      met: geometricMean(paths) <= 1.5,
    },
    {
      what: "A quick search, 3,000 to 12,000 nodes",
      target: "The time of igraph's Leiden on modularity",
      measured: spread(quicks),
      met: geometricMean(quicks) <= 1,
    },
  ];
  const details = [...small.details, ...middling.details];
  return { targets, details, notes: [...small.notes, ...middling.notes] };
}
