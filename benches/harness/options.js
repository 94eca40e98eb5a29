// What holds for a whole run.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/setup/programs.js";

export const options = {
  /** Tiny networks and few repeats, to see that the sections work. */
  smoke: false,
  /** Takes the peer's runs from an earlier benchmark, for quick rounds of tuning. */
  reusePeers: false,
};

/**
 * A folder in benches/out, which git ignores and no package holds.
 * @param {string} name
 * @returns {string}
 */
export function outFolder(name) {
  const folder = join(ROOT, "benches/out", name);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/**
 * A size or a count, cut to a twentieth in a smoke test.
 * @param {number} count
 * @returns {number}
 */
export function scaled(count) {
  return options.smoke ? Math.ceil(count / 20) : count;
}

/** @type {Map<string, unknown>} */
const done = new Map();

/**
 * Does `work` once a run, however many sections ask for it.
 * @template T
 * @param {string} key
 * @param {() => T} work
 * @returns {T}
 */
export function once(key, work) {
  if (!done.has(key)) done.set(key, work());
  return /** @type {T} */ (done.get(key));
}
