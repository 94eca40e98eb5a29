// Code lengths at other Markov times and of hierarchies, against the recorded ones.
import { ALL_CORES, partition } from "../harness/etascope.js";
import { excess, percent } from "../harness/figures.js";
import { NO_DATA, scaleRows } from "../harness/networks.js";
import { skipped } from "../harness/report.js";

/** @type {(what: string, target: string, excesses: number[]) => import("../harness/report.js").Target} */
function neverLonger(what, target, excesses) {
  const [shorter, longer] = [-1, 1].map(
    (sign) => excesses.filter((each) => each * sign > 0).length,
  );
  const range = `${percent(Math.min(...excesses))} to ${percent(Math.max(...excesses))}`;
  const measured = `Of ${excesses.length} cases, shorter on ${shorter} and longer on ${longer}; ${range}`;
  return { what, target, measured, met: longer === 0 };
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  if (scaleRows().length === 0) return skipped(NO_DATA);
  const rows = scaleRows().map(({ network, flags, infomap }) => {
    const { multilevel, ...twoLevels } = { ...flags, ...ALL_CORES };
    const flat = partition(network, twoLevels).codelength.total;
    const bits = multilevel
      ? partition(network, { ...twoLevels, multilevel }).codelength.total
      : flat;
    return {
      network,
      flags,
      bits,
      infomap,
      overInfomap: excess(bits, infomap),
      overFlat: excess(bits, flat),
    };
  });
  const [flat, trees] = [false, true].map((wanted) =>
    rows.filter((row) => Boolean(row.flags.multilevel) === wanted),
  );
  const target = "Never longer than Infomap's ten trials";
  return {
    targets: [
      neverLonger(
        "Code length, other times and flows",
        target,
        flat.map((row) => row.overInfomap),
      ),
      neverLonger(
        "Code length, hierarchies",
        target,
        trees.map((row) => row.overInfomap),
      ),
      neverLonger(
        "Hierarchies against two levels",
        "Never longer",
        trees.map((row) => row.overFlat),
      ),
    ],
    details: rows.map(({ network, flags, bits, infomap, overInfomap }) => ({
      Network: network.name,
      Flow: flags.flow ?? "",
      Time: flags["markov-time"] ?? "",
      Levels: flags.multilevel ? "any" : "two",
      η: flags.eta ?? "",
      Bits: bits.toFixed(6),
      Infomap: infomap.toFixed(6),
      Difference: percent(overInfomap),
    })),
  };
}
