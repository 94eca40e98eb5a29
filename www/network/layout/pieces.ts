import { memoLast } from "../memo.ts";
import type { Graph } from "../types.ts";
import type { Links } from "./adjacency.ts";

/** A piece is small if it has less than this share of the nodes of the largest. */
const SMALL_SHARE = 0.05;

/** The node that stands for a node's piece. Each call shortens the way there. */
function leaderOf(leaders: Uint32Array, node: number): number {
  let at = node;
  while (leaders[at] !== at) {
    leaders[at] = leaders[leaders[at]];
    at = leaders[at];
  }
  return at;
}

/** 1 for each node in a small piece that no link joins to the rest of the network. */
export function inSmallPieces({ nodeCount, sources, targets }: Omit<Links, "weights">): Uint8Array {
  const leaders = new Uint32Array(nodeCount).map((_, node) => node);
  for (let link = 0; link < sources.length; link++) {
    const a = leaderOf(leaders, sources[link]);
    const b = leaderOf(leaders, targets[link]);
    // The earlier leader stays, so that a large piece seldom changes its own.
    if (a < b) leaders[b] = a;
    else leaders[a] = b;
  }
  const pieces = leaders.map((_, node) => leaderOf(leaders, node));
  const sizes = new Uint32Array(nodeCount);
  let largest = 0;
  for (let node = 0; node < nodeCount; node++) largest = Math.max(largest, ++sizes[pieces[node]]);
  return new Uint8Array(nodeCount).map((_, node) => +(sizes[pieces[node]] < SMALL_SHARE * largest));
}

export const smallPiecesOf = memoLast(
  (graph: Graph): Uint8Array => inSmallPieces({ ...graph, nodeCount: graph.names.length }),
);
