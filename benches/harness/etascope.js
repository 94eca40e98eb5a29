// Runs our command line.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { CARGO_FOLDER, run } from "../../scripts/setup/programs.js";
import { steadyTime } from "./figures.js";
import { once, options, outFolder } from "./options.js";

/** @typedef {import("./networks.js").Network} Network */
/** @typedef {{ inter: number, intra: number, metadata: number }} Terms */
/** @typedef {{ id: string, module: number | null, path?: number[] }} Assignment */
/** @typedef {{ codelength: Terms & { total: number }, ami: number, modules: number, nodes: Assignment[], search_ms: number }} Found */
/** @typedef {{ segments: { codelength: Terms }[], search_ms: number }} Swept */
/** @typedef {{ eta?: number, multilevel?: boolean, "markov-time"?: number, flow?: string }} Variant */
/** @typedef {Variant & { effort?: string, seed?: number, threads?: number, missing?: string, numbers?: string, layers?: string }} Flags */

/** For runs that are not timed. The result does not depend on the number of threads. */
export const ALL_CORES = { threads: availableParallelism() };

/** @returns {string} */
function program() {
  return once("etascope", () => {
    run("cargo", ["build", "--quiet", ...(options.smoke ? [] : ["--release"])]);
    const profile = options.smoke ? "debug" : "release";
    return join(CARGO_FOLDER, profile, "etascope");
  });
}

/**
 * @param {string[]} args
 * @param {string[]} [start] what comes before them: another build, or a program that runs ours
 * @returns {{ text: string, milliseconds: number }} what it printed, and its whole time
 */
export function etascope(args, start = [program()]) {
  const [command, ...rest] = [...start, ...args];
  const began = performance.now();
  const result = spawnSync(command, rest, { maxBuffer: 2 ** 30 });
  const milliseconds = performance.now() - began;
  if (result.status !== 0) {
    throw new Error(`${command} ${rest.join(" ")}: ${result.error ?? result.stderr}`);
  }
  return { text: result.stdout.toString(), milliseconds };
}

/**
 * The same, with the most memory that the process held, in bytes. Needs `/usr/bin/time`.
 * @param {string[]} args
 * @returns {{ text: string, milliseconds: number, peak: number }}
 */
export function withPeakMemory(args) {
  const file = join(outFolder("scratch"), "time.txt");
  const mac = process.platform === "darwin";
  const result = etascope(args, [
    "/usr/bin/time",
    "-o",
    file,
    ...(mac ? ["-l"] : ["-f", "%M max"]),
    program(),
  ]);
  const peak = Number(readFileSync(file, "utf8").match(/(\d+) +max/)?.[1]) * (mac ? 1 : 1024);
  return { ...result, peak };
}

/** @returns {number} the bytes that the program holds before it reads anything */
export function idleMemory() {
  return once("idle memory", () => withPeakMemory(["--version"]).peak);
}

/** @type {(flags: object) => string[]} */
const asArguments = (flags) =>
  Object.entries(flags).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${value}`,
  );

/**
 * A timed command on one thread, unless `flags` say otherwise.
 * @param {"partition" | "sweep" | "suggest"} command
 * @param {Network} network
 * @param {Flags} [flags]
 * @returns {string[]}
 */
export function searchArguments(command, { files, attribute }, flags = {}) {
  const all = { attribute, format: "json", threads: 1, ...flags };
  return [command, ...files, "--timing", ...asArguments(all)];
}

/** @type {(network: Network, flags?: Flags) => Found} */
export const partition = (network, flags) =>
  JSON.parse(etascope(searchArguments("partition", network, flags)).text);

/** @type {(network: Network, flags?: Flags) => Swept} */
export const sweep = (network, flags) =>
  JSON.parse(etascope(searchArguments("sweep", network, flags)).text);

/**
 * The default search at η 1, with a steady time. Sections share it.
 * @param {Network} network
 * @param {Variant} [variant]
 * @returns {Promise<Found>}
 */
export function timedPartition(network, variant = {}) {
  return once(
    `partition ${network.files[0]} ${network.attribute} ${JSON.stringify(variant)}`,
    async () => {
      /** @type {Found[]} */
      const runs = [];
      const search_ms = await steadyTime(() => {
        runs.unshift(partition(network, { eta: 1, ...variant }));
        return runs[0].search_ms;
      });
      return { ...runs[0], search_ms };
    },
  );
}

/**
 * A partition from anywhere, scored at η 1 unless the variant has another.
 * @param {Network} network
 * @param {Assignment[]} nodes
 * @param {Variant} [variant]
 * @returns {Found}
 */
export function score({ files, attribute }, nodes, variant = {}) {
  const file = join(outFolder("scratch"), "partition.json");
  writeFileSync(file, JSON.stringify({ nodes }));
  const flags = asArguments({ attribute, eta: 1, partition: file, format: "json", ...variant });
  return JSON.parse(etascope(["score", ...files, ...flags]).text);
}

/**
 * The paper's planted partition, written over the last one.
 * @param {{ nodes: number } & Record<string, number>} parameters
 * @returns {Network}
 */
export function planted(parameters) {
  const output = outFolder("networks/planted");
  etascope(["generate", "planted", ...asArguments({ ...parameters, output })]);
  const files = ["links.csv", "nodes.csv"].map((file) => join(output, file));
  const links = readFileSync(files[0]);
  let rows = -1;
  for (let at = links.indexOf(10); at >= 0; at = links.indexOf(10, at + 1)) rows++;
  return { name: "planted", files, attribute: "label", nodes: parameters.nodes, rows };
}

/**
 * Blocks of 100 nodes. Each node has 20 links on average, of which 16 stay in its block.
 * @param {number} nodes
 * @returns {Network}
 */
export function plantedBlocks(nodes) {
  return planted({ nodes, blocks: nodes / 100, density: 20.2 / nodes, delta: 0.16, noise: 0.1 });
}
