// How reading a link list and its node table grows with their rows.
import { etascope } from "../harness/etascope.js";
import { count, pairedRatio, times } from "../harness/figures.js";
import { costRow, costsOf, growth } from "../harness/growth.js";
import { scaled } from "../harness/options.js";
import { RELEASE, releaseBinary } from "../harness/release.js";
import { grouped } from "../harness/shapes.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const networks = [40_000, 400_000].map((nodes) => grouped(scaled(nodes)));
  const commands = networks.map(({ files }) => ["inspect", ...files, "--format=json"]);
  const costs = await costsOf(commands, (run) => run.milliseconds);
  const { time, memory } = growth(costs[0], costs[1]);
  const target = {
    what: "Reading ten times the rows",
    target: "About 10× the time and memory: at most 15× and 12×",
    measured: `${times(time)} the time, ${times(memory)} the memory`,
    met: time <= 15 && memory <= 12,
  };
  const links = ["inspect", networks[1].files[0], "--format=json"];
  const release = [releaseBinary()];
  const ratio = pairedRatio(
    () => etascope(links, release).milliseconds,
    () => etascope(links).milliseconds,
  );
  const beside = {
    what: `Reading a plain link list, against ${RELEASE}`,
    target: "No slower, within 3% of noise",
    measured: `${times(ratio)} its time`,
    met: ratio <= 1.03,
  };
  const details = costs.map((cost, index) => costRow(`${count(networks[index].rows)} rows`, cost));
  return { targets: [target, beside], details };
}
