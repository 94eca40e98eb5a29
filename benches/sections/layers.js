// The search with layers beside Infomap's ten trials at η 0, and how it grows with the layers.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../scripts/setup/programs.js";
import { partition, searchArguments } from "../harness/etascope.js";
import { duration, excess, percent, steadyTime, times } from "../harness/figures.js";
import { costRow, costsOf, growth } from "../harness/growth.js";
import { peerPython } from "../harness/infomap.js";
import { layered } from "../harness/layered.js";
import { schoolHours } from "../harness/networks.js";
import { options, scaled } from "../harness/options.js";

/** @typedef {import("../harness/networks.js").Network} Network */
/** @typedef {{ "relax-rate": number, "relax-limit"?: number }} Relaxing */

/** @type {Relaxing} */
const IN_TIME = { "relax-rate": 0.25, "relax-limit": 1 };

/** @returns {[Network, Relaxing][]} */
function cases() {
  const school = options.smoke ? undefined : schoolHours();
  return [
    [school ? { ...school, attribute: "gender" } : layered(250, 20), IN_TIME],
    [layered(scaled(10_000), 5), { "relax-rate": 0.15 }],
  ];
}

/** @type {(network: Network, relaxing: Relaxing) => { milliseconds: number, bits: number }} */
function tenTrials({ files }, relaxing) {
  const args = [join(ROOT, "benches/sections/layers.py"), files[0], ...Object.values(relaxing)];
  return JSON.parse(execFileSync(peerPython(), args.map(String), { encoding: "utf8" }));
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const runs = [];
  for (const [network, relaxing] of cases()) {
    const search = () => partition(network, { eta: 0, layers: "all", ...relaxing });
    const [own, peer] = [await steadyTime(() => search().search_ms), tenTrials(network, relaxing)];
    const longer = excess(search().codelength.total, peer.bits);
    runs.push({ name: network.name, own, peer, speedUp: peer.milliseconds / own, longer });
  }
  const [few, many] = await costsOf(
    [10, 100].map((layers) =>
      searchArguments("partition", layered(scaled(1000), layers), { layers: "all", ...IN_TIME }),
    ),
    (run) => JSON.parse(run.text).search_ms,
  );
  const { time, memory } = growth(few, many);
  return {
    targets: [
      {
        what: "Speed with layers",
        target: "10× Infomap's ten trials on each, and never longer",
        measured: runs.map((run) => `${times(run.speedUp)}, ${percent(run.longer)}`).join("; "),
        met: runs.every((run) => run.speedUp >= 10 && run.longer <= 0),
      },
      {
        what: "Ten times the layers, with a relax limit",
        target: "At most 15× the time and 12× the memory",
        measured: `${times(time)} the time, ${times(memory)} the memory`,
        met: time <= 15 && memory <= 12,
      },
    ],
    details: [
      ...runs.map(({ name, own, peer }) => ({
        Input: name,
        Time: duration(own),
        Infomap: duration(peer.milliseconds),
      })),
      costRow("10 layers", few),
      costRow("100 layers", many),
    ],
  };
}
