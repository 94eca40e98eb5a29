// Our search beside Infomap's ten trials, on one network at η 1.
import { timedPartition } from "./etascope.js";
import { count, duration, excess, percent, times } from "./figures.js";
import { infomap } from "./infomap.js";

/** @typedef {import("./networks.js").Network} Network */

/**
 * @param {Network[]} networks
 * @param {import("./etascope.js").Variant} [variant]
 * @returns {Promise<{ speedUps: number[], excesses: number[], details: import("./report.js").Row[], notes: string[] }>}
 */
export async function besideInfomap(networks, variant = {}) {
  const runs = [];
  for (const network of networks) {
    const [ours, peer] = [await timedPartition(network, variant), await infomap(network, variant)];
    const speedUp = peer.milliseconds / ours.search_ms;
    runs.push({ network, ours, peer, speedUp, longer: excess(ours.codelength.total, peer.bits) });
  }
  return {
    speedUps: runs.map((run) => run.speedUp),
    excesses: runs.map((run) => run.longer),
    notes: runs.flatMap((run) => run.peer.notes),
    details: runs.map(({ network, ours, peer, speedUp, longer }) => ({
      Network: network.name,
      Nodes: count(network.nodes),
      Rows: count(network.rows),
      Etascope: duration(ours.search_ms),
      Infomap: duration(peer.milliseconds),
      "Speed-up": times(speedUp),
      "Our bits": ours.codelength.total.toFixed(6),
      "Its bits": peer.bits.toFixed(6),
      Difference: percent(longer),
    })),
  };
}
