import { type Bounds, spacingOf } from "./layout/bounds.ts";
import { isLarge } from "./layout/layout.ts";
import type { Camera, Graph } from "./types.ts";

/** How far a layout may be stretched one way to fill the picture. */
const MOST_STRETCH = 1.9;

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Pixels at the top that nodes keep clear of, for the controls. */
  readonly headroom?: number;
}

/** The camera that shows the whole network, with a margin for its outlines and names. */
export function fitCamera(graph: Graph, bounds: Bounds, frame: Frame): Camera {
  const { width, height, headroom = 0 } = frame;
  const margin = 1.15 * spacingOf(bounds, graph.names.length);
  const across = Math.max(1, width - 24) / (bounds.width + margin);
  const marginOnScreen = (height * margin) / 2 / (bounds.height + margin);
  const top = Math.max(0, headroom - marginOnScreen);
  const down = Math.max(1, height - top - 24) / (bounds.height + margin);
  // A large network is made of discs, which should stay round.
  const most = Math.min(across, down) * (isLarge(graph) ? 1 : MOST_STRETCH);
  const [kx, ky] = [Math.min(across, most), Math.min(down, most)];
  return { x: width / 2 - kx * bounds.x, y: (height + top) / 2 - ky * bounds.y, kx, ky };
}

/** The user's pan and zoom, on top of the fitted camera. */
export interface Zoom {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export function zoomed(fitted: Camera, { x, y, k }: Zoom): Camera {
  return { x: x + k * fitted.x, y: y + k * fitted.y, kx: k * fitted.kx, ky: k * fitted.ky };
}
