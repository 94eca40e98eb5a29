// Our search beside Infomap's ten trials, on one network at η 1.
import { partition, timedPartition } from "./etascope.js";
import { count, duration, excess, inTurns, percent, times } from "./figures.js";
import { infomap } from "./infomap.js";
import { runTrials } from "./peer.js";

/** @typedef {import("./networks.js").Network} Network */

/** A run shorter than this can fall wholly into a slow spell of the machine. */
const SHORT_MS = 3000;

/**
 * @param {Network[]} networks
 * @param {import("./etascope.js").Variant} [variant]
 * @returns {Promise<{ speedUps: number[], peerTimes: number[], excesses: number[], details: import("./report.js").Row[], notes: string[] }>}
 */
export async function besideInfomap(networks, variant = {}) {
  const runs = [];
  for (const network of networks) {
    const [ours, peer] = [await timedPartition(network, variant), await infomap(network, variant)];
    const [own, its] =
      peer.milliseconds < SHORT_MS
        ? await inTurns([
            () => partition(network, { eta: 1, ...variant }).search_ms,
            async () => (await infomap(network, variant, runTrials)).milliseconds,
          ])
        : [ours.search_ms, peer.milliseconds];
    runs.push({
      network,
      ours,
      peer,
      own,
      its,
      speedUp: its / own,
      longer: excess(ours.codelength.total, peer.bits),
    });
  }
  return {
    speedUps: runs.map((run) => run.speedUp),
    peerTimes: runs.map((run) => run.its),
    excesses: runs.map((run) => run.longer),
    notes: runs.flatMap((run) => run.peer.notes),
    details: runs.map(({ network, ours, peer, own, its, speedUp, longer }) => ({
      Network: network.name,
      Nodes: count(network.nodes),
      Rows: count(network.rows),
      Etascope: duration(own),
      Infomap: duration(its),
      "Speed-up": times(speedUp),
      "Our bits": ours.codelength.total.toFixed(6),
      "Its bits": peer.bits.toFixed(6),
      Difference: percent(longer),
    })),
  };
}
