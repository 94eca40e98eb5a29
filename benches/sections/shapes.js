// Code length and speed against Infomap on heavy-tailed, dense, tree-like and scattered networks.
import { besideInfomap } from "../harness/comparison.js";
import { geometricMean, percent, times } from "../harness/figures.js";
import { shapes } from "../harness/shapes.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const { speedUps, excesses, details, notes } = await besideInfomap(shapes());
  const [mean, least] = [geometricMean(speedUps), Math.min(...speedUps)];
  const [best, worst] = [Math.min(...excesses), Math.max(...excesses)];
  const targets = [
    {
      what: "Other shapes, code length",
      target: "Never longer than Infomap's ten trials",
      measured: `${percent(best)} to ${percent(worst)}`,
      met: worst <= 0,
    },
    {
      what: "Other shapes, speed",
      target: "10× in the geometric mean, and slower on none",
      measured: `${times(mean)}; at least ${times(least)}`,
      met: mean >= 10 && least >= 1,
    },
  ];
  return { targets, details, notes };
}
