import type { Graph } from "../types.ts";
import { boundsOf, spacingOf } from "./bounds.ts";
import { scatter } from "./pivots.ts";

/** How many links away from a placed node another may be, and still be set near it. */
const MOST_HOPS = 6;

/** Given positions, with each node that lacks one beside a neighbour, or else in rows below. */
export function completed(graph: Graph, given: ArrayLike<number>): Float32Array {
  const positions = Float32Array.from(given);
  const placed = (node: number) => Number.isFinite(positions[2 * node] + positions[2 * node + 1]);
  const known = positions.filter((_, at) => placed(at >> 1));
  if (known.length === positions.length) return positions;
  const bounds = boundsOf(known);
  const spacing = spacingOf(bounds, graph.names.length);
  const setBeside = (node: number, other: number) => {
    if (placed(node) || !placed(other)) return;
    const angle = 2 * Math.PI * scatter(node);
    positions[2 * node] = positions[2 * other] + 0.5 * spacing * Math.cos(angle);
    positions[2 * node + 1] = positions[2 * other + 1] + 0.5 * spacing * Math.sin(angle);
  };
  for (let hop = 0; hop < MOST_HOPS; hop++) {
    graph.sources.forEach((source, link) => {
      setBeside(source, graph.targets[link]);
      setBeside(graph.targets[link], source);
    });
  }
  const left = [...graph.names.keys()].filter((node) => !placed(node));
  const perRow = Math.ceil(Math.max(bounds.width / spacing, Math.sqrt(left.length)));
  for (const [seat, node] of left.entries()) {
    positions[2 * node] = bounds.x - bounds.width / 2 + spacing * (seat % perRow);
    positions[2 * node + 1] =
      bounds.y + bounds.height / 2 + spacing * (1 + Math.floor(seat / perRow));
  }
  return positions;
}
