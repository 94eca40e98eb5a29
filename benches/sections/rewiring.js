// Whether the test against rewired networks passes noise only by chance, and real networks always.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { range } from "d3-array";
import { randomLcg } from "d3-random";
import { ROOT } from "../../scripts/setup/programs.js";
import { etascope } from "../harness/etascope.js";
import { referenceNetworks } from "../harness/networks.js";
import { outFolder, scaled } from "../harness/options.js";

/** @type {(files: string[], ...more: string[]) => { p: number, saving: number, rewired: { low: number, high: number }, rewiring_ms: number, search_ms: number }} */
const rewire = (files, ...more) =>
  JSON.parse(etascope(["rewire", ...files, "--format=json", ...more]).text);

/** @type {(name: string, rows: string[]) => string[]} */
function linkFile(name, rows) {
  const file = join(outFolder("scratch"), `${name}.csv`);
  writeFileSync(file, ["source,target,weight", ...rows].join("\n"));
  return [file];
}

/**
 * 200 nodes, with a mean degree from 3 to 8. Every other six graphs have weights.
 * @param {number} seed
 * @returns {string[]}
 */
function randomGraph(seed) {
  const [random, links] = [randomLcg(7919 * (seed + 1)), new Map()];
  while (links.size < 100 * (3 + (seed % 6))) {
    const [a, b] = [random(), random()]
      .map((share) => Math.floor(200 * share))
      .sort((a, b) => a - b);
    if (a !== b) links.set(`${a},${b}`, seed % 12 < 6 ? 1 : Math.ceil(-3 * Math.log(1 - random())));
  }
  return linkFile(
    "random",
    [...links].map((link) => link.join()),
  );
}

/** @returns {string[]} */
function lesMiserables() {
  const [{ sources, targets, weights }] = JSON.parse(
    readFileSync(resolve(ROOT, "www/examples/les-miserables.json"), "utf8"),
  ).networks;
  return linkFile(
    "les-miserables",
    range(sources.length).map((at) => [sources[at], targets[at], weights[at]].join()),
  );
}

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const values = range(scaled(200)).map(
    (seed) => rewire(randomGraph(seed), `--seed=${seed + 1}`).p,
  );
  const passed = values.filter((p) => p <= 0.05).length;
  // A binomial count stays within this of its mean 99 times in 100.
  const spread = 2.58 * Math.sqrt(values.length * 0.05 * 0.95);
  const names = ["lazega friendship", "high-school", "cora", "lastfm-asia"];
  const networks = [
    { name: "Les Misérables", files: lesMiserables() },
    ...referenceNetworks().filter(({ name }) => names.includes(name)),
  ];
  const tests = networks.map(({ name, files }) => ({
    name,
    ...rewire(files, "--timing", "--threads=1"),
  }));
  const slowest = Math.max(...tests.map((test) => test.rewiring_ms / test.search_ms));
  return {
    targets: [
      {
        what: "Random graphs against their rewirings",
        target: "p at most 0.05 on as many as chance allows",
        measured: `${passed} of ${values.length}; chance gives ${0.05 * values.length} ± ${spread.toFixed(0)}`,
        met: Math.abs(passed - 0.05 * values.length) <= spread,
      },
      {
        what: "Real networks against their rewirings",
        target: "The least p possible",
        measured: `p = 0.01 on ${tests.filter(({ p }) => p === 0.01).length} of ${tests.length}`,
        met: tests.every(({ p }) => p === 0.01),
      },
      {
        what: "Rewiring",
        target: "Less time than the search that follows",
        measured: `At most ${slowest.toFixed(2)}× its time`,
        met: slowest < 1,
      },
    ],
    details: tests.map(({ name, saving, rewired, p, rewiring_ms, search_ms }) => ({
      Network: name,
      Saving: saving.toFixed(3),
      Rewired: `${rewired.low.toFixed(3)} to ${rewired.high.toFixed(3)}`,
      p,
      "Rewiring over search": (rewiring_ms / search_ms).toFixed(2),
    })),
  };
}
