// How the numbers of a sum are written.
import { fixed } from "../../../controls/wording.ts";
import type { Description } from "../../../engine/records.ts";

/** Beyond this a fraction is harder to read than its decimals. */
const MOST_ENDS = 60;

/** Three decimals, or two digits where those would hide a small number. */
export function decimal(value: number): string {
  if (value >= 1e4 || (value > 0 && value < 1e-5)) return value.toExponential(1);
  return value > 0 && value < 0.01 ? value.toPrecision(2) : fixed(value, 3);
}

/** Writes `rate` as a part of `whole`, which is one step unless set. */
export type RateText = (rate: number, whole?: number) => string;

/** On a small network, rates are counts of the links' ends, such as 3/14, as one works them by hand. */
export function rateTextOf({ weights, directed }: Description): RateText {
  const ends = directed ? Infinity : 2 * weights.reduce((sum, weight) => sum + weight, 0);
  const isCount = (value: number) => value > 0.5 && Math.abs(value - Math.round(value)) < 1e-9;
  return (rate, whole = 1) => {
    const counts = [rate * ends, whole * ends];
    const countable = ends <= MOST_ENDS && counts.every((it) => isCount(it) && it < 1000);
    return countable ? counts.map(Math.round).join("/") : decimal(rate / whole);
  };
}
