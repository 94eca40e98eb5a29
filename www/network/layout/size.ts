// The sizes of network at which drawing changes its ways.
import type { Graph } from "../types.ts";

/** Draws little enough to be painted whole in every frame. */
export function isLight(graph: Graph): boolean {
  return graph.names.length <= 300 && graph.sources.length <= 1000;
}

/** Past this size forces are too slow and give a hairball, so modules make the layout. */
export function isLarge(graph: Graph): boolean {
  return graph.names.length > 4000 || (graph.names.length > 1500 && graph.sources.length > 80_000);
}
