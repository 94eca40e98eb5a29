// Summaries of measurements, and how they are written.
import { mean, median } from "d3-array";
import { options } from "./options.js";

/** Reference code lengths have nine decimals. */
export const EXACT_BITS = 1e-9;

/** @type {(values: number[]) => number} */
export const geometricMean = (values) => Math.exp(mean(values, Math.log) ?? Number.NaN);

/**
 * The median of up to 15 timings. The longer a run takes, the steadier it is.
 * @param {() => number | Promise<number>} milliseconds
 * @returns {Promise<number>}
 */
export async function steadyTime(milliseconds) {
  const times = [await milliseconds()];
  const repeats = options.smoke ? 1 : times[0] > 1500 ? 3 : times[0] > 300 ? 5 : 15;
  while (times.length < repeats) times.push(await milliseconds());
  return median(times) ?? Number.NaN;
}

/**
 * The median of so many timings of each. They take turns, so that a slow spell of the machine
 * hits all alike.
 * @param {(() => number | Promise<number>)[]} timings
 * @param {number} [turns]
 * @returns {Promise<number[]>}
 */
export async function inTurns(timings, turns = 15) {
  /** @type {number[][]} */
  const times = timings.map(() => []);
  for (let turn = 0; turn < (options.smoke ? 1 : turns); turn++) {
    for (const [at, milliseconds] of timings.entries()) times[at].push(await milliseconds());
  }
  return times.map((each) => median(each) ?? Number.NaN);
}

/**
 * The second time over the first, as the median of 45 pairs. A machine that flips between two
 * speeds can put two medians on different sides, but seldom splits a pair.
 * @param {() => number} first
 * @param {() => number} second
 * @returns {number}
 */
export function pairedRatio(first, second) {
  const ratios = Array.from({ length: options.smoke ? 1 : 45 }, () => {
    const before = first();
    return second() / before;
  });
  return median(ratios) ?? Number.NaN;
}

/** @type {(bits: number, reference: number) => number} how much longer a code is, in percent */
export const excess = (bits, reference) =>
  Math.abs(bits - reference) <= EXACT_BITS ? 0 : (bits / reference - 1) * 100;

/** @type {(value: number) => string} */
export const percent = (value) => `${value > 0 ? "+" : ""}${value.toFixed(4)}%`;

/** @type {(ratio: number) => string} */
export const times = (ratio) => `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;

/** @type {(milliseconds: number) => string} */
export const duration = (milliseconds) =>
  milliseconds < 1000
    ? `${milliseconds.toPrecision(3)} ms`
    : `${(milliseconds / 1000).toFixed(2)} s`;

/** @type {(bytes: number) => string} */
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** @type {(value: number) => string} */
export const count = (value) => value.toLocaleString("en");
