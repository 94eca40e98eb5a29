// The whole path and the two-level search, beside the last release.
import { join } from "node:path";
import { mean, median, range } from "d3-array";
import { etascope, searchArguments } from "../harness/etascope.js";
import { duration, excess, geometricMean, inTurns, percent, times } from "../harness/figures.js";
import { largeNetworks, realOrGenerated } from "../harness/networks.js";
import { options, outFolder, scaled } from "../harness/options.js";
import { RELEASE, releaseBinary } from "../harness/release.js";

/** @typedef {import("../harness/networks.js").Network} Network */
/** @typedef {import("../harness/etascope.js").Swept} Swept */

const SIZES = { "high-school": 330, "email-eu": 1000, cora: 2700, "lastfm-asia": 7000 };
const ETAS = [...range(0, 1, 0.05), ...range(1, 4.1, 0.25), 6, 10, 100];
/** Two builds of one search differ by this much in time. */
const NOISE = 1.03;

/** @type {(args: string[]) => (() => Swept)[]} one for the release, and one for the present code */
const builds = (args) =>
  [[releaseBinary()], undefined].map((start) => () => JSON.parse(etascope(args, start).text));

/** @returns {Network} */
function school() {
  const output = outFolder("networks/school");
  etascope(["generate", "school", `--output=${output}`]);
  const files = ["links.csv", "nodes.csv"].map((file) => join(output, file));
  return { name: "school", files, attribute: "grade", nodes: 795, rows: 0 };
}

/** @type {(path: Swept, eta: number) => number} */
const lengthAt = ({ segments }, eta) =>
  Math.min(
    ...segments.map(({ codelength: line }) => line.inter + line.intra + eta * line.metadata),
  );

/** @type {(network: Network) => { speedUp: number, excesses: number[], detail: import("../harness/report.js").Row }} */
function paths(network) {
  const pairs = range(1, scaled(5) + 1).map((seed) =>
    builds(searchArguments("sweep", network, { seed })).map((sweep) => sweep()),
  );
  const [before, now] = [0, 1].map(
    (at) => median(pairs, (pair) => pair[at].search_ms) ?? Number.NaN,
  );
  const excesses = pairs.flatMap(([old, path]) =>
    ETAS.map((eta) => excess(lengthAt(path, eta), lengthAt(old, eta))),
  );
  const detail = {
    Search: "path",
    Network: network.name,
    Release: duration(before),
    Now: duration(now),
    "Speed-up": times(before / now),
    Segments: pairs[0].map((path) => path.segments.length).join(" to "),
    "Mean difference": percent(mean(excesses) ?? Number.NaN),
    Worst: percent(Math.max(...excesses)),
  };
  return { speedUp: before / now, excesses, detail };
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const real = Object.entries(SIZES).map(([name, nodes]) => realOrGenerated(name, nodes));
  const swept = (options.smoke ? real.slice(-1) : [school(), ...real]).map(paths);
  const speedUp = geometricMean(swept.map((each) => each.speedUp));
  const excesses = swept.flatMap((each) => each.excesses);
  const [average, worst] = [mean(excesses) ?? Number.NaN, Math.max(...excesses)];

  const [details, costs] = [swept.map((each) => each.detail), /** @type {number[]} */ ([])];
  for (const network of largeNetworks()) {
    const [before, now] = await inTurns(
      builds(searchArguments("partition", network)).map((run) => () => run().search_ms),
    );
    costs.push(now / before);
    details.push({
      Search: "η 1",
      Network: network.name,
      Release: duration(before),
      Now: duration(now),
      "Speed-up": times(before / now),
    });
  }
  const targets = [
    {
      what: `The whole path, against ${RELEASE}`,
      target: "3× as fast in the geometric mean, no longer on average, and at worst 0.1% longer",
      measured: `${times(speedUp)}; ${percent(average)} on average, and at worst ${percent(worst)}`,
      met: speedUp >= 3 && average <= 0 && worst <= 0.1,
    },
    {
      what: `Two levels, against ${RELEASE}`,
      target: "No slower, within 3% of noise",
      measured: `${times(geometricMean(costs))} its time; at most ${times(Math.max(...costs))}`,
      met: geometricMean(costs) <= NOISE,
    },
  ];
  return { targets, details };
}
