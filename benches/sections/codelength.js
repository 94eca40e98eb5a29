// Code lengths at the default effort, against the recorded ones.
import { range } from "d3-array";
import { ALL_CORES, partition } from "../harness/etascope.js";
import { excess, percent } from "../harness/figures.js";
import { NO_DATA, referenceRows } from "../harness/networks.js";
import { scaled } from "../harness/options.js";
import { skipped } from "../harness/report.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  if (referenceRows().length === 0) return skipped(NO_DATA);
  const rows = referenceRows().map(({ network, eta, infomap, best }) => {
    const bitsWith = (/** @type {{ seed?: number }} */ flags) =>
      partition(network, { eta, ...ALL_CORES, ...flags }).codelength.total;
    const seeds = network.name.startsWith("lazega") ? range(1, scaled(10) + 1) : [];
    const hits = seeds.filter((seed) => excess(bitsWith({ seed }), best) <= 0);
    const bits = bitsWith({});
    return { network, eta, bits, best, seeds, hits, overInfomap: excess(bits, infomap) };
  });
  const longer = rows.filter((row) => row.overInfomap > 0).length;
  const shorter = rows.filter((row) => row.overInfomap < 0).length;
  const worst = Math.max(...rows.map((row) => row.overInfomap));
  const [hits, runs] = [rows.flatMap((row) => row.hits), rows.flatMap((row) => row.seeds)];
  return {
    targets: [
      {
        what: "Code length, default effort",
        target: "Never longer than Infomap's ten trials",
        measured: `Of ${rows.length} cases, shorter on ${shorter} and longer on ${longer}; at worst ${percent(worst)}`,
        met: longer === 0,
      },
      {
        what: "Code length, the lawyers",
        target: "The best known code, with seeds 1 to 10",
        measured: `${hits.length} of ${runs.length} runs`,
        met: hits.length === runs.length,
      },
    ],
    details: rows.map((row) => ({
      Network: row.network.name,
      η: row.eta,
      Bits: row.bits.toFixed(9),
      "Over Infomap": percent(row.overInfomap),
      "Over best known": percent(excess(row.bits, row.best)),
      "Seeds at best known": row.seeds.length ? `${row.hits.length} of ${row.seeds.length}` : "",
    })),
  };
}
