// The command line on a million nodes and ten million links, from files to JSON, on all cores.
import { rmSync } from "node:fs";
import { ALL_CORES, plantedBlocks, searchArguments, withPeakMemory } from "../harness/etascope.js";
import { count, duration, megabytes } from "../harness/figures.js";
import { scaled } from "../harness/options.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const nodes = scaled(scaled(1_000_000));
  const network = plantedBlocks(nodes);
  const runs = Object.entries({ "two levels": {}, "a hierarchy": { multilevel: true } }).map(
    ([levels, variant]) => {
      return {
        levels,
        ...withPeakMemory(searchArguments("partition", network, { ...ALL_CORES, ...variant })),
      };
    },
  );
  for (const file of network.files) rmSync(file);
  const targets = runs.map(({ levels, peak, milliseconds }) => ({
    what: `1 million nodes and 10 million links, ${levels}`,
    target: "Under 2 GB",
    measured: `${megabytes(peak)}, in ${duration(milliseconds)} on all cores`,
    met: peak < 2e9,
  }));
  const details = runs.map(({ levels, text }) => {
    const { search_ms, modules, ami } = JSON.parse(text);
    return {
      Levels: levels,
      Nodes: count(nodes),
      Links: count(network.rows),
      Search: duration(search_ms),
      Modules: count(modules),
      "AMI with the labels": ami.toFixed(3),
    };
  });
  return { targets, details };
}
