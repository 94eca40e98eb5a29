// The pace at which the play button runs along the path.
import type { Segment } from "../engine/envelope.ts";
import { stepped } from "./eta-scale.ts";

/** A run lasts about this long, unless that leaves a picture too little time, or too much. */
const RUN_MS = 16_000;
const [SHORTEST_MS, LONGEST_MS] = [400, 1600];

/** The next η, and how long to stay there. A long path is taken several partitions at a time. */
export function playStep(segments: readonly Segment[], eta: number): { eta: number; ms: number } {
  const ms = Math.max(SHORTEST_MS, Math.min(RUN_MS / segments.length, LONGEST_MS));
  if (eta === Infinity) return { eta: 0, ms };
  let next = stepped(segments, eta, 1);
  for (let more = (segments.length * ms) / RUN_MS - 1; more >= 0.5; more--) {
    next = stepped(segments, next, 1);
  }
  return { eta: next, ms };
}
