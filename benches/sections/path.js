// The whole path: its time against one run of Infomap, and its codes at the reference values of η.
import { sweep } from "../harness/etascope.js";
import { duration, excess, percent, times } from "../harness/figures.js";
import { infomap } from "../harness/infomap.js";
import { realOrGenerated, referenceNetworks, referenceRows } from "../harness/networks.js";

/** @typedef {import("../harness/networks.js").Network} Network */

/**
 * @param {Network} network
 * @param {{ eta: number, bits: number }[]} references
 * @returns {{ milliseconds: number, worst: number, detail: import("../harness/report.js").Row }}
 */
function swept(network, references) {
  const { segments, search_ms } = sweep(network);
  const lines = segments.map((segment) => segment.codelength);
  const excesses = references.map(({ eta, bits }) =>
    excess(Math.min(...lines.map((line) => line.inter + line.intra + eta * line.metadata)), bits),
  );
  const detail = {
    Network: network.name,
    Time: duration(search_ms),
    Segments: segments.length,
    "Over the reference": references
      .map(({ eta }, at) => `η ${eta}: ${percent(excesses[at])}`)
      .join(", "),
  };
  return { milliseconds: search_ms, worst: Math.max(...excesses), detail };
}

/** @type {(network: Network, column: "infomap" | "best") => { eta: number, bits: number }[]} */
const recorded = (network, column) =>
  referenceRows().flatMap((row) =>
    row.network === network ? { eta: row.eta, bits: row[column] } : [],
  );

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const network = realOrGenerated("lastfm-asia", 7000);
  const peer = await infomap(network);
  const known = recorded(network, "infomap");
  const large = swept(network, known.length > 0 ? known : [{ eta: 1, bits: peer.bits }]);
  const share = large.milliseconds / peer.milliseconds;
  const targets = [
    {
      what: `The whole path, \`${network.name}\``,
      target: "In the time of Infomap's ten trials at one η, and within 0.1% of its codes",
      measured: `${times(share)} its time; at worst ${percent(large.worst)}`,
      met: share <= 1 && large.worst <= 0.1,
    },
  ];
  const small = referenceNetworks()
    .filter((each) => each.nodes < 1000)
    .map((each) => ({ name: each.name, ...swept(each, recorded(each, "best")) }));
  if (small.length > 0) {
    const [all, lawyers] = [small, small.filter(({ name }) => name.startsWith("lazega"))].map(
      (paths) => Math.max(...paths.map((path) => path.worst)),
    );
    targets.push({
      what: "The whole path, below 1,000 nodes",
      target: "Within 0.02% of the best known, and equal to it on the lawyers",
      measured: `At worst ${percent(all)}; on the lawyers ${percent(lawyers)}`,
      met: all <= 0.02 && lawyers <= 0,
    });
  }
  return { targets, details: [large, ...small].map((path) => path.detail), notes: peer.notes };
}
