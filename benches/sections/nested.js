// Code lengths at long Markov times and high η, on networks whose labels cut across their large groups.
import { cross, range } from "d3-array";
import { ALL_CORES, partition } from "../harness/etascope.js";
import { count, excess, percent } from "../harness/figures.js";
import { nestedGroups } from "../harness/groups.js";
import { infomap } from "../harness/infomap.js";
import { scaled } from "../harness/options.js";

const VARIANTS = cross([5, 10, 20], [2, 4], (time, eta) => ({ "markov-time": time, eta }));

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const cases = [];
  for (const [seed, variant] of cross(range(1, scaled(10) + 1), VARIANTS)) {
    const network = nestedGroups(seed);
    const bits = partition(network, { ...variant, ...ALL_CORES, seed }).codelength.total;
    const peer = await infomap(network, variant);
    cases.push({ network, variant, bits, peer, longer: excess(bits, peer.bits) });
  }
  const [wins, losses] = [-1, 1].map(
    (sign) => cases.filter(({ longer }) => longer * sign > 0).length,
  );
  const worst = Math.max(...cases.map(({ longer }) => longer));
  const target = {
    what: "Code length, labels across large groups",
    target: "Never longer than Infomap's ten trials",
    measured: `Of ${cases.length} cases, shorter on ${wins} and longer on ${losses}; at worst ${percent(worst)}`,
    met: worst <= 0,
  };
  const details = cases.map(({ network, variant, bits, peer, longer }) => ({
    Network: network.name,
    Nodes: count(network.nodes),
    Time: variant["markov-time"],
    η: variant.eta,
    Bits: bits.toFixed(6),
    Infomap: peer.bits.toFixed(6),
    Difference: percent(longer),
  }));
  return { targets: [target], details, notes: cases.flatMap(({ peer }) => peer.notes) };
}
