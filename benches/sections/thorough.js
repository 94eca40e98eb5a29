// Code lengths with --effort thorough, against the best known.
import { ALL_CORES, partition } from "../harness/etascope.js";
import { duration, excess, percent } from "../harness/figures.js";
import { NO_DATA, referenceRows } from "../harness/networks.js";
import { skipped } from "../harness/report.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  if (referenceRows().length === 0) return skipped(NO_DATA);
  const rows = referenceRows().map(({ network, eta, best }) => {
    const found = partition(network, { eta, effort: "thorough", ...ALL_CORES });
    return { network, eta, found, over: excess(found.codelength.total, best) };
  });
  const worst = Math.max(...rows.map((row) => row.over));
  const shorter = rows.filter((row) => row.over < 0).length;
  return {
    targets: [
      {
        what: "Code length, `--effort thorough`",
        target: "Within 0.02% of the best known",
        measured: `At worst ${percent(worst)}; shorter on ${shorter} of ${rows.length} cases`,
        met: worst <= 0.02,
      },
    ],
    details: rows.map(({ network, eta, found, over }) => ({
      Network: network.name,
      η: eta,
      Bits: found.codelength.total.toFixed(9),
      "Over best known": percent(over),
      "Time on all cores": duration(found.search_ms),
    })),
  };
}
