// How time grows at ten times the size, on inputs where it could grow much faster than they do.
import { range } from "d3-array";
import { etascope, searchArguments } from "../harness/etascope.js";
import { count, duration, inTurns, times } from "../harness/figures.js";
import { plantedGroups, withAttributes } from "../harness/groups.js";
import { scaled } from "../harness/options.js";
import { writeNetwork } from "../harness/shapes.js";

const ATTRIBUTES = 50;
/** These runs take seconds, so few turns are steady enough. */
const TURNS = 5;

/** @type {(nodes: number) => string[]} */
function sweepStar(nodes) {
  const links = range(1, nodes).map((leaf) => `0,${leaf}`);
  const table = ["id,label", ...range(nodes).map((node) => `${node},L${node}`)];
  return searchArguments("sweep", writeNetwork(`star-${nodes}`, links, table, "label"));
}

/** @type {(nodes: number) => string[]} */
function sweepAttributes(nodes) {
  const { network, names } = withAttributes(plantedGroups(nodes, 1), ATTRIBUTES);
  const more = names.slice(1).map((name) => `--attribute=${name}`);
  return [...searchArguments("sweep", network), ...more];
}

/** @type {(nodes: number) => string[]} */
const searchQuickly = (nodes) =>
  searchArguments("partition", plantedGroups(nodes, 1), { effort: "quick" });

/** @type {(nodes: number) => string[]} */
const rewire = (nodes) => [
  "rewire",
  plantedGroups(nodes, 1).files[0],
  ...["--rewirings=1", "--threads=1", "--timing", "--format=json"],
];

const CASES = [
  { what: "`sweep` on a star whose labels all differ", nodes: 10_000, command: sweepStar },
  { what: `\`sweep\` with ${ATTRIBUTES} attributes`, nodes: 2000, command: sweepAttributes },
  { what: "A quick search", nodes: 10_000, command: searchQuickly },
  { what: "`rewire`", nodes: 10_000, command: rewire },
];

/** @type {(args: string[]) => number} without reading and writing */
function millisecondsOf(args) {
  const { search_ms, rewiring_ms = 0 } = JSON.parse(etascope(args).text);
  return search_ms + rewiring_ms;
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const targets = [];
  for (const { what, nodes, command } of CASES) {
    const sizes = [nodes, 10 * nodes].map(scaled);
    const timings = sizes.map(command).map((args) => () => millisecondsOf(args));
    const [few, many] = await inTurns(timings, TURNS);
    targets.push({
      what: `${what}, from ${sizes.map(count).join(" to ")} nodes`,
      target: "At most 12× the time",
      measured: `${times(many / few)}, from ${duration(few)} to ${duration(many)}`,
      met: many / few <= 12,
    });
  }
  return { targets, details: [] };
}
