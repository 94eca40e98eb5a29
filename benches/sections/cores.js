// Two threads against one, on the command line.
import { isDeepStrictEqual } from "node:util";
import { partition, sweep } from "../harness/etascope.js";
import { duration, inTurns, times } from "../harness/figures.js";
import { realOrGenerated } from "../harness/networks.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const [large, small] = [realOrGenerated("lastfm-asia", 7000), realOrGenerated("cora", 2700)];
  const found = [1, 2].map((threads) => partition(large, { threads }));
  const medians = await inTurns(
    [1, 2].map((threads) => () => partition(large, { threads }).search_ms),
  );
  const searches = found.map((each, at) => ({ ...each, search_ms: medians[at] }));
  const sweeps = [1, 2].map((threads) => sweep(small, { threads }));
  const runs = [
    { command: "partition", network: large, results: searches },
    { command: "sweep", network: small, results: sweeps },
  ].map(({ command, network, results: [one, two] }) => ({
    command,
    speedUp: one.search_ms / two.search_ms,
    same: isDeepStrictEqual({ ...one, search_ms: 0 }, { ...two, search_ms: 0 }),
    detail: {
      Command: `${command} ${network.name}`,
      "One thread": duration(one.search_ms),
      "Two threads": duration(two.search_ms),
    },
  }));
  const same = runs.every((run) => run.same);
  const speedUps = runs
    .map(({ command, speedUp }) => `\`${command}\` ${times(speedUp)}`)
    .join(", ");
  const target = {
    what: "Two cores, natively",
    target: "Faster than one, with the same result",
    measured: `${speedUps}; ${same ? "the same" : "different"} results`,
    // A gain of a few percent is noise.
    met: same && runs.every((run) => run.speedUp > 1.05),
  };
  return { targets: [target], details: runs.map((run) => run.detail) };
}
