// How time and memory grow from one input to another.
import { median } from "d3-array";
import { idleMemory, withPeakMemory } from "./etascope.js";
import { duration, inTurns, megabytes } from "./figures.js";

/** @typedef {{ milliseconds: number, bytes: number }} Cost */

/**
 * The idle program's memory is taken off: it would make any growth look smaller.
 * @param {string[][]} commands
 * @param {(run: { text: string, milliseconds: number }) => number} timeOf
 * @returns {Promise<Cost[]>}
 */
export async function costsOf(commands, timeOf) {
  /** @type {number[][]} */
  const peaks = commands.map(() => []);
  const times = await inTurns(
    commands.map((args, at) => () => {
      const run = withPeakMemory(args);
      peaks[at].push(run.peak);
      return timeOf(run);
    }),
  );
  return times.map((milliseconds, at) => {
    return { milliseconds, bytes: (median(peaks[at]) ?? Number.NaN) - idleMemory() };
  });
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
