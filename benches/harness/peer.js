// What Infomap is given and what is taken from it, natively and in the browser. It is a black box.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sum } from "d3-array";
import { score } from "./etascope.js";
import { duration } from "./figures.js";
import { plainCells } from "./networks.js";
import { once, options, outFolder } from "./options.js";

/** @typedef {import("./networks.js").Network} Network */
/** @typedef {{ firstTrial?: number }} Wait milliseconds from getting the text to one trial's end */
/** @typedef {Wait & { milliseconds: number, bits: number, notes: string[] }} PeerRun */
/** @typedef {{ links: string, labels: string, args: string[], limit: number }} PeerJob */
/** @typedef {Wait & { log: string, clu: string } | undefined} PeerOutput undefined if out of time */

// Each trial takes the seed after the last one's, so seeds that are close would hang alike.
const SEEDS = [123, 223, 323, 423, 523];
const TRIALS = 10;
export const LABELS_FILE = "labels.meta";

/**
 * Nodes numbered from 1 in the table's order, and each undirected link once, as we read them.
 * @param {Network} network
 * @returns {{ ids: string[], links: string, labels: string }}
 */
function peerInput({ name, files, attribute }) {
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

/**
 * @param {string} peer
 * @param {Network} network
 * @param {number} limit
 * @param {(job: PeerJob) => PeerOutput | Promise<PeerOutput>} attempt
 * @returns {Promise<PeerRun>}
 */
async function firstToFinish(peer, network, limit, attempt) {
  const { ids, links, labels } = peerInput(network);
  const flags = `--two-level -N ${TRIALS} --meta-data ${LABELS_FILE} --meta-data-rate 1 --clu`;
  const notes = [];
  for (const seed of SEEDS) {
    const args = `${flags} --seed ${seed}`.split(" ");
    const output = await attempt({ links, labels, args, limit });
    if (!output) {
      notes.push(
        `${peer} ran into its limit of ${duration(limit)} on ${network.name}, seed ${seed}.`,
      );
      continue;
    }
    // Its own clock for each trial, which leaves out starting, reading and writing.
    const trials = [...output.log.matchAll(/Done trial \S+ in ([\d.e+-]+)s/g)];
    if (trials.length !== TRIALS) throw new Error(`${peer} logged ${trials.length} trials`);
    const nodes = [...output.clu.matchAll(/^(\d+) (\d+) /gm)].map(([, number, module]) => {
      return { id: ids[Number(number) - 1], module: Number(module) };
    });
    const milliseconds = sum(trials, ([, seconds]) => Number(seconds) * 1000);
    const bits = score(network, nodes).codelength.total;
    // If these differ, the two programs were not given the same problem.
    const claimed = Number(output.clu.match(/^# codelength (\S+)/m)?.[1]);
    if (!(Math.abs(claimed - bits) < 1e-3)) {
      notes.push(`${peer} reports ${claimed} bits on ${network.name}, but scores ${bits}.`);
    }
    return { milliseconds, bits, notes, firstTrial: output.firstTrial };
  }
  throw new Error(notes.join(" "));
}

/**
 * Ten trials at η 1, done once a run. A run that passes `limit` milliseconds is noted, and
 * another seed is timed.
 * @type {typeof firstToFinish}
 */
export function tenTrials(peer, network, limit, attempt) {
  const key = `${peer} ${network.name} ${network.nodes}`;
  return once(key, async () => {
    const file = join(outFolder("peers/runs"), `${key.replace(/\W+/g, "-")}.json`);
    if (options.reusePeers && existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
    const result = await firstToFinish(peer, network, limit, attempt);
    writeFileSync(file, JSON.stringify(result));
    return result;
  });
}
