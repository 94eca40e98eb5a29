// How the search grows with links and with labels.
import { searchArguments } from "../harness/etascope.js";
import { count, times } from "../harness/figures.js";
import { costRow, costsOf, growth } from "../harness/growth.js";
import { scaled } from "../harness/options.js";
import { grouped } from "../harness/shapes.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const [small, large] = [20_000, 200_000].map((nodes) => grouped(scaled(nodes)));
  const networks = [small, large, { ...small, attribute: "two" }, { ...small, attribute: "fifty" }];
  const [few, many, two, fifty, fewTrees, manyTrees] = await costsOf(
    [
      ...networks.map((network) => searchArguments("partition", network)),
      ...[small, large].map((network) =>
        searchArguments("partition", network, { multilevel: true }),
      ),
    ],
    (run) => JSON.parse(run.text).search_ms,
  );
  const labels = growth(two, fifty);
  const withLinks = Object.entries({
    "two levels": growth(few, many),
    hierarchies: growth(fewTrees, manyTrees),
  });
  return {
    targets: [
      ...withLinks.map(([levels, { time, memory }]) => ({
        what: `Growth, ten times the links, ${levels}`,
        target: "At most 15× the time and 11× the memory",
        measured: `${times(time)} the time, ${times(memory)} the memory`,
        met: time <= 15 && memory <= 11,
      })),
      {
        what: "Growth, 50 labels against 2",
        target: "At most 1.3×",
        measured: `${times(labels.time)} the time, ${times(labels.memory)} the memory`,
        met: labels.time <= 1.3 && labels.memory <= 1.3,
      },
    ],
    details: [
      costRow(`${count(small.rows)} links, 8 labels`, few),
      costRow(`${count(large.rows)} links, 8 labels`, many),
      costRow(`${count(small.rows)} links, 2 labels`, two),
      costRow(`${count(small.rows)} links, 50 labels`, fifty),
      costRow(`${count(small.rows)} links, a hierarchy`, fewTrees),
      costRow(`${count(large.rows)} links, a hierarchy`, manyTrees),
    ],
  };
}
