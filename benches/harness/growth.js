// How time and memory grow from one input to another.
import { median } from "d3-array";
import { idleMemory, withPeakMemory } from "./etascope.js";
import { duration, megabytes, steadyTime } from "./figures.js";

/** @typedef {{ milliseconds: number, bytes: number }} Cost */

/**
 * The idle program's memory is taken off: it would make any growth look smaller.
 * @param {string[]} args
 * @param {(run: { text: string, milliseconds: number }) => number} timeOf
 * @returns {Promise<Cost>}
 */
export async function costOf(args, timeOf) {
  /** @type {number[]} */
  const peaks = [];
  const milliseconds = await steadyTime(() => {
    const run = withPeakMemory(args);
    peaks.push(run.peak);
    return timeOf(run);
  });
  return { milliseconds, bytes: (median(peaks) ?? Number.NaN) - idleMemory() };
}

/** @type {(from: Cost, to: Cost) => { time: number, memory: number }} */
export const growth = (from, to) => ({
  time: to.milliseconds / from.milliseconds,
  memory: to.bytes / from.bytes,
});

/** @type {(input: string, cost: Cost) => import("./report.js").Row} */
export const costRow = (input, { milliseconds, bytes }) => ({
  Input: input,
  Time: duration(milliseconds),
  "Peak memory above idle": megabytes(bytes),
});
