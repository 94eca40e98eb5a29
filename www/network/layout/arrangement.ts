import type { Backdrop } from "../types.ts";
import { type Bounds, boundsOf, spacingOf } from "./bounds.ts";

/** Where everything stands, in layout units. */
export interface Arrangement {
  /** x and y of each node in turn. */
  readonly positions: Float32Array;
  /** What the camera frames. It holds still while a node is dragged. */
  readonly bounds: Bounds;
  /** The room that the camera leaves around the bounds, on both sides together. */
  readonly margin: number;
  /** The usual distance between nodes. */
  readonly spacing: number;
  /** How far the camera may stretch it one way to fill the picture: 1 keeps discs and maps true. */
  readonly stretch: number;
  /** Where nodes gather by module: x, y and radius of each module's disc in turn, by its number. */
  readonly discs?: Float32Array;
  readonly backdrop?: Backdrop;
}

const MOST_STRETCH = 1.9;

/** How much of their frame the nodes cover. On a map, much is sea. */
function coveredShare(positions: Float32Array, spacing: number): number {
  const cells = new Set<string>();
  for (let at = 0; at < positions.length; at += 2) {
    cells.add([0, 1].map((axis) => Math.floor(positions[at + axis] / (2 * spacing))).join());
  }
  return Math.min(1, (4 * cells.size) / (positions.length / 2));
}

/** Nodes that stand where their links, their data or the user put them. */
export function stillArrangement(
  positions: Float32Array,
  keepShape: boolean,
  backdrop?: Backdrop,
): Arrangement {
  const bounds = boundsOf(
    backdrop ? Float32Array.from([...positions, ...backdrop.flat(2)]) : positions,
  );
  const even = spacingOf(bounds, positions.length / 2);
  const spacing = backdrop ? even * Math.sqrt(coveredShare(positions, even)) : even;
  const stretch = keepShape ? 1 : MOST_STRETCH;
  return { positions, bounds, margin: backdrop ? 0 : 1.15 * spacing, spacing, stretch, backdrop };
}
