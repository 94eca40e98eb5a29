// What Infomap is given and what is taken from it, natively and in the browser. It is a black box.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { range, sum } from "d3-array";
import { score } from "./etascope.js";
import { plainCells } from "./networks.js";
import { once, options, outFolder } from "./options.js";

/** @typedef {import("./networks.js").Network} Network */
/** @typedef {import("./etascope.js").Variant} Variant */
/** @typedef {{ milliseconds: number, bits: number, notes: string[] }} PeerRun */
/** @typedef {{ links: string, labels: string, args: string[], limit: number }} PeerJob */
/** @typedef {{ log: string, clu?: string }} PeerOutput with no `clu` if out of time. For a hierarchy that is its `.tree` */

// Each trial takes the seed after the last one's, so seeds that are close would hang alike.
export const SEEDS = range(123, 1500, 100);
const TRIALS = 10;
export const LABELS_FILE = "labels.meta";

/**
 * Nodes numbered from 1 in the table's order, and each undirected link once, as we read them.
 * @param {Network} network
 * @returns {{ ids: string[], links: string, labels: string }}
 */
export function peerInput({ name, files, attribute }) {
  const [[linkHeader, ...links], [header, ...nodes]] = files.map(plainCells);
  if (linkHeader.length > 2) throw new Error(`${name} has weights, which would be lost`);
  const ids = nodes.map(([id]) => id);
  const numbers = new Map(ids.map((id, index) => [id, index + 1]));
  const pairs = links.map((ends) => ends.map((id) => numbers.get(id) ?? 0).sort((a, b) => a - b));
  const cells = nodes.map((node) => node[header.indexOf(attribute)]);
  const values = [...new Set(cells)];
  return {
    ids,
    links: [...new Set(pairs.map(([a, b]) => `${a} ${b} 1\n`))].join(""),
    labels: cells.map((cell, index) => `${index + 1} ${values.indexOf(cell) + 1}\n`).join(""),
  };
}

/** @type {(trials: number, seed: number, variant?: Variant) => string[]} */
export function peerArgs(trials, seed, variant = {}) {
  const levels = variant.multilevel ? "--tree" : "--two-level --clu";
  const time = variant["markov-time"] ? ` --markov-time ${variant["markov-time"]}` : "";
  const flags = `${levels}${time} --meta-data ${LABELS_FILE} --meta-data-rate ${variant.eta ?? 1}`;
  return `${flags} -N ${trials} --seed ${seed}`.split(" ");
}

/**
 * @param {string} peer
 * @param {Network} network
 * @param {number} limit
 * @param {(job: PeerJob) => PeerOutput | Promise<PeerOutput>} attempt
 * @param {Variant} [variant]
 * @returns {Promise<PeerRun>}
 */
export async function runTrials(peer, network, limit, attempt, variant = {}) {
  const { ids, links, labels } = peerInput(network);
  /** @type {number[]} */
  const [seconds, stopped] = [[], []];
  for (const seed of SEEDS) {
    const left = TRIALS - seconds.length;
    const output = await attempt({ links, labels, args: peerArgs(left, seed, variant), limit });
    // Its own clock for each trial, which leaves out starting, reading and writing.
    const trials = [...output.log.matchAll(/Done trial \S+ in ([\d.e+-]+)s/g)];
    seconds.push(...trials.map(([, time]) => Number(time)));
    if (!output.clu) {
      stopped.push(seed);
      continue;
    }
    if (seconds.length !== TRIALS) throw new Error(`${peer} logged ${seconds.length} trials`);
    const bits = score(network, assignments(output.clu, ids), variant).codelength.total;
    const notes = stopped.length > 0 ? [stops(peer, network, stopped)] : [];
    // If these differ, the two programs were not given the same problem.
    const claimed = Number(output.clu.match(/^# codelength (\S+)/m)?.[1]);
    if (!(Math.abs(claimed - bits) < 1e-3)) {
      notes.push(`${peer} reports ${claimed} bits on ${network.name}, but scores ${bits}.`);
    }
    // A stopped run writes no partition, and the best of fewer trials would flatter us.
    const ofAll = left === TRIALS ? bits : Number.NaN;
    return { milliseconds: 1000 * sum(seconds), bits: ofAll, notes };
  }
  throw new Error(stops(peer, network, stopped));
}

/**
 * @param {string} text a `.clu` or a `.tree`
 * @param {string[]} ids
 * @returns {import("./etascope.js").Assignment[]}
 */
function assignments(text, ids) {
  const ofClu = [...text.matchAll(/^(\d+) (\d+) /gm)].map(([, number, module]) => [number, module]);
  const ofTree = [...text.matchAll(/^([\d:]+):\d+ .* (\d+)$/gm)].map(([, path, number]) => [
    number,
    path,
  ]);
  return [...ofClu, ...ofTree].map(([number, modules]) => {
    const path = modules.split(":").map(Number);
    return { id: ids[Number(number) - 1], module: path[0], path };
  });
}

/** @type {(peer: string, network: Network, seeds: number[]) => string} */
const stops = (peer, { name }, seeds) =>
  `${peer} ran into its time limit on \`${name}\` with seed ${seeds.join(", ")}.`;

/**
 * Ten trials, done once a run. A run that passes `limit` milliseconds is noted, and
 * another seed does the trials that it had not finished.
 * @type {typeof runTrials}
 */
export function tenTrials(peer, network, limit, attempt, variant = {}) {
  const key = [peer, network.name, network.nodes, ...Object.entries(variant).flat()].join(" ");
  return once(key, async () => {
    const file = join(outFolder("peers/runs"), `${key.replace(/\W+/g, "-")}.json`);
    if (options.reusePeers && existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
    const result = await runTrials(peer, network, limit, attempt, variant);
    writeFileSync(file, JSON.stringify(result));
    return result;
  });
}
