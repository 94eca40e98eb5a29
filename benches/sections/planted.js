// Whether the search finds the planted groups just above the selection threshold.
import { mean, range } from "d3-array";
import { partition, planted, score } from "../harness/etascope.js";
import { scaled } from "../harness/options.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const amis = range(1, scaled(100) + 1).map((seed) => {
    const network = planted({ nodes: 200, density: 0.2, delta: 0.26, noise: 0.5, seed });
    // The labels are random, so that no start of the search can give the groups away.
    return score({ ...network, attribute: "group" }, partition(network, { eta: 0 }).nodes).ami;
  });
  const average = mean(amis) ?? 0;
  const target = {
    what: "Planted groups",
    target: "Mean AMI above 0.95 at Δ 0.26, η 0",
    measured: `${average.toFixed(3)} over ${amis.length} graphs`,
    met: average > 0.95,
  };
  const found = amis.filter((ami) => ami > 0.9).length;
  const detail = {
    Graphs: amis.length,
    "AMI above 0.9": found,
    Lowest: Math.min(...amis).toFixed(3),
  };
  return { targets: [target], details: [detail] };
}
