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

/** Nodes that stand where their links, their data or the user put them. */
export function stillArrangement(
  positions: Float32Array,
  keepShape: boolean,
  backdrop?: Backdrop,
): Arrangement {
  const bounds = boundsOf(
    backdrop ? Float32Array.from([...positions, ...backdrop.flat(2)]) : positions,
  );
  const spacing = spacingOf(bounds, positions.length / 2);
  const stretch = keepShape ? 1 : MOST_STRETCH;
  return { positions, bounds, margin: backdrop ? 0 : 1.15 * spacing, spacing, stretch, backdrop };
}
