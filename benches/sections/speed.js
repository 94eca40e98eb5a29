// Native speed against Infomap's ten trials, on the networks above 2,000 nodes.
import { besideInfomap } from "../harness/comparison.js";
import { geometricMean, times } from "../harness/figures.js";
import { largeNetworks } from "../harness/networks.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const { speedUps, details, notes } = await besideInfomap(largeNetworks());
  const [mean, least] = [geometricMean(speedUps), Math.min(...speedUps)];
  const target = {
    what: "Native speed",
    target: "10× Infomap's ten trials in the geometric mean, and slower on none",
    measured: `${times(mean)} over ${speedUps.length} networks; at least ${times(least)}`,
    met: mean >= 10 && least >= 1,
  };
  return { targets: [target], details, notes };
}
