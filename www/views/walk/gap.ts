// How far the bits per step of a long walk stay above the equation, in words.
import { fixed } from "../../controls/wording.ts";
import type { Tally } from "../../engine/walk-records.ts";
import type { Code } from "./codes.ts";

/** So that a difference is that of the two numbers as they are written. */
const rounded = (bits: number) => Number(bits.toFixed(2));

/** `expected` has the average bits per step with Huffman's words. */
export function gapText(code: Code, expected: Tally, equation: Tally): string {
  const [walk, limit] = [expected, equation].map((tally) => rounded(code.of(tally)));
  const gap = `${code.title}: ${fixed(walk, 2)}, which is ${fixed(walk - limit, 2)} more than ${fixed(limit, 2)}.`;
  const ofLabels = rounded(expected.modular.metadata - equation.modular.metadata);
  return code.writes.includes("label") && ofLabels > 0
    ? `${gap} The words for labels cause about ${fixed(ofLabels, 2)} of this difference.`
    : gap;
}
