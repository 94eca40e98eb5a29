// The walk's bits per step as it grows, and the range of a chart that holds all of it.
import { total } from "../../engine/envelope.ts";
import type { Tally } from "../../engine/walk-records.ts";
import type { Code } from "./codes.ts";
import type { Moment } from "./player.ts";

/** Bits above and below the curves, so that a level one does not lie on the chart's edge. */
const CLEARANCE = 0.1;

export type Point = [steps: number, bitsPerStep: number];

export function equationOf({ scene, partition }: Moment): Tally {
  return { plain: total(scene.model.oneModule, 0), modular: partition.codelength };
}

export function curveOf(code: Code, moment: Pick<Moment, "walk" | "taken" | "recent">): Point[] {
  const { taken, recent, walk } = moment;
  const now = recent.slice(-1).map(({ bits }) => ({ steps: taken, bits }));
  const marks = [...walk.marks.filter(({ steps }) => steps < taken), ...now];
  return marks.map(({ steps, bits }) => [steps, code.of(bits) / steps]);
}

export function rangeOf(curves: readonly Point[][], levels: readonly number[]): [number, number] {
  const values = [...levels, ...curves.flat().map(([, bits]) => bits)];
  return [Math.max(0, Math.min(...values) - CLEARANCE), Math.max(...values) + CLEARANCE];
}
