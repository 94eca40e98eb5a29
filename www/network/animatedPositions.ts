import { type Bounds, boundsOf } from "./layout/bounds.ts";
import { Motion, mix } from "./motion.ts";
import type { Graph } from "./types.ts";

const GLIDE_MS = 650;

export interface Arrangement {
  readonly positions: Float32Array;
  /** What the camera frames. It holds still while a node is dragged. */
  readonly bounds: Bounds;
}

export function sameNodes({ names: a }: Graph, { names: b }: Graph): boolean {
  return a === b || (a.length === b.length && a.every((name, node) => name === b[node]));
}

/** Where the nodes are on screen, which trails the layout while they glide to it. */
export class AnimatedPositions {
  shown: Arrangement | undefined;
  readonly motion = new Motion();

  to(positions: Float32Array): void {
    const [from, to] = [this.shown, { positions, bounds: boundsOf(positions) }];
    if (!from || from.positions === positions) {
      this.shown = to;
      return;
    }
    this.motion.begin(GLIDE_MS, (share) => {
      const between = from.positions.map((value, at) => mix(value, positions[at], share));
      this.shown = share === 1 ? to : { positions: between, bounds: boundsOf(between) };
    });
  }

  jump(positions: Float32Array): void {
    this.motion.cancel();
    this.shown = { positions, bounds: this.shown?.bounds ?? boundsOf(positions) };
  }

  clear(): void {
    this.motion.cancel();
    this.shown = undefined;
  }
}
