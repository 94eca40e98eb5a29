// Native speed against Infomap's ten trials, on the networks above 2,000 nodes.
import { besideInfomap } from "../harness/comparison.js";
import { geometricMean, times } from "../harness/figures.js";
import { largeNetworks } from "../harness/networks.js";

const CASES = [
  { what: "two levels", variant: {}, mean: 45, least: 1 },
  { what: "Markov time 4", variant: { "markov-time": 4 }, mean: 15, least: 8 },
  { what: "hierarchies", variant: { multilevel: true }, mean: 15, least: 8 },
];

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  /** @type {Required<import("../harness/report.js").Result>} */
  const result = { targets: [], details: [], notes: [] };
  for (const { what, variant, ...wanted } of CASES) {
    const { speedUps, details, notes } = await besideInfomap(largeNetworks(), variant);
    const [mean, least] = [geometricMean(speedUps), Math.min(...speedUps)];
    result.targets.push({
      what: `Native speed, ${what}`,
      target: `${wanted.mean}× Infomap's ten trials in the geometric mean, and ${wanted.least}× on each`,
      measured: `${times(mean)} over ${speedUps.length} networks; at least ${times(least)}`,
      met: mean >= wanted.mean && least >= wanted.least,
    });
    result.details.push(...details.map((row) => ({ Search: what, ...row })));
    result.notes.push(...notes);
  }
  return result;
}
