// The command line on a million nodes and ten million links, from files to JSON, on all cores.
import { rmSync } from "node:fs";
import { ALL_CORES, plantedBlocks, searchArguments, withPeakMemory } from "../harness/etascope.js";
import { count, duration, megabytes } from "../harness/figures.js";
import { scaled } from "../harness/options.js";

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const nodes = scaled(scaled(1_000_000));
  const network = plantedBlocks(nodes);
  const run = withPeakMemory(searchArguments("partition", network, ALL_CORES));
  for (const file of network.files) rmSync(file);
  const { search_ms, modules, ami } = JSON.parse(run.text);
  const target = {
    what: "Command line, 1 million nodes and 10 million links",
    target: "Under 2 GB",
    measured: `${megabytes(run.peak)}, in ${duration(run.milliseconds)} on all cores`,
    met: run.peak < 2e9,
  };
  const detail = {
    Nodes: count(nodes),
    Links: count(network.rows),
    Search: duration(search_ms),
    Modules: count(modules),
    "AMI with the labels": ami.toFixed(3),
  };
  return { targets: [target], details: [detail] };
}
