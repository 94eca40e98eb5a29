import { memoLast } from "./memo.ts";
import type { Graph } from "./types.ts";

/** This many nodes, of most flow, are named whatever it takes. */
export const ALWAYS_NAMED = 10;

export const byFallingFlow = memoLast(
  (flow: Float64Array): Uint32Array =>
    new Uint32Array(flow.length).map((_, node) => node).sort((a, b) => flow[b] - flow[a] || a - b),
);

const evenFlow = memoLast(({ names }: Graph) => new Float64Array(names.length));

/** Nodes by falling flow, or in their own order if that is not known. */
export const orderOf = (graph: Graph, flow?: Float64Array): Uint32Array =>
  byFallingFlow(flow ?? evenFlow(graph));
