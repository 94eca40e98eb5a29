// Two threads against one, on the command line.
import { isDeepStrictEqual } from "node:util";
import { partition, sweep } from "../harness/etascope.js";
import { duration, inTurns, times } from "../harness/figures.js";
import { realOrGenerated } from "../harness/networks.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const [large, small] = [realOrGenerated("lastfm-asia", 7000), realOrGenerated("cora", 2700)];
  // For `partition`, a gain of a few percent would be noise.
  const cases = [
    { command: "partition", run: partition, network: large, wanted: 1.05 },
    { command: "sweep", run: sweep, network: small, wanted: 1.6 },
    { command: "sweep", run: sweep, network: large, wanted: 1.6 },
  ];
  /** @type {import("../harness/report.js").Result} */
  const result = { targets: [], details: [] };
  for (const { command, run, network, wanted } of cases) {
    const runs = [1, 2].map((threads) => () => run(network, { threads }));
    const [one, two] = await inTurns(runs.map((once) => () => once().search_ms));
    const [first, second] = runs.map((once) => ({ ...once(), search_ms: 0 }));
    const same = isDeepStrictEqual(first, second);
    result.targets.push({
      what: `Two cores, \`${command}\` on \`${network.name}\``,
      target: `${wanted}× as fast as one, with the same result`,
      measured: `${times(one / two)}; ${same ? "the same" : "different"} results`,
      met: same && one / two >= wanted,
    });
    result.details.push({
      Command: `${command} ${network.name}`,
      "One thread": duration(one),
      "Two threads": duration(two),
    });
  }
  return result;
}
