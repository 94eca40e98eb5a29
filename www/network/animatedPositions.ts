import type { Arrangement } from "./layout/arrangement.ts";
import { Motion, mix } from "./motion.ts";
import type { Graph, Modules, Parents } from "./types.ts";

const GLIDE_MS = 650;

export function sameNodes({ names: a }: Graph, { names: b }: Graph): boolean {
  return a === b || (a.length === b.length && a.every((name, node) => name === b[node]));
}

function between(from: Float32Array, to: Float32Array, share: number): Float32Array {
  const mixed = new Float32Array(to.length);
  for (let at = 0; at < to.length; at++) mixed[at] = from[at] + (to[at] - from[at]) * share;
  return mixed;
}

/** Discs set off from where their nodes are now, since a module's number means nothing earlier. */
function discsAround(
  { positions }: Arrangement,
  to: Arrangement & { discs: Float32Array },
  modules: Modules,
  parents?: Parents,
): Float32Array {
  const [shifts, counts] = [
    new Float32Array(to.discs.length),
    new Uint32Array(to.discs.length / 3),
  ];
  for (let node = 0; node < modules.length; node++) {
    let module = modules[node];
    do {
      shifts[3 * module] += positions[2 * node] - to.positions[2 * node];
      shifts[3 * module + 1] += positions[2 * node + 1] - to.positions[2 * node + 1];
      counts[module]++;
      module = parents?.[module] ?? 0;
    } while (module);
  }
  return to.discs.map((value, at) => value + shifts[at] / (counts[Math.floor(at / 3)] || 1));
}

/** Where the nodes are on screen, which trails the layout while they glide to it. */
export class AnimatedPositions {
  shown: Arrangement | undefined;
  /** Where they are heading, or stand. */
  target: Arrangement | undefined;
  readonly motion = new Motion();
  /** Set while only discs show. The nodes then wait, which spares megabytes a frame. */
  nodesHidden = false;
  /** Where the nodes would be, if they have waited. */
  private caughtUp: (() => Float32Array) | undefined;

  /** `modules` and `parents` are those that the arrangement's discs belong to. */
  to(to: Arrangement, modules?: Modules, parents?: Parents): void {
    const { shown, caughtUp } = this;
    const from = shown && caughtUp ? { ...shown, positions: caughtUp() } : shown;
    this.target = to;
    if (!from) {
      this.shown = to;
      return;
    }
    const { discs } = to;
    const startDiscs = discs && modules && discsAround(from, { ...to, discs }, modules, parents);
    this.motion.begin(GLIDE_MS, (share) => {
      const [x, y, width, height] = (["x", "y", "width", "height"] as const).map((key) =>
        mix(from.bounds[key], to.bounds[key], share),
      );
      const [margin, spacing, stretch] = (["margin", "spacing", "stretch"] as const).map((key) =>
        mix(from[key], to[key], share),
      );
      const positions = () => between(from.positions, to.positions, share);
      this.caughtUp = this.nodesHidden && startDiscs && share < 1 ? positions : undefined;
      this.shown =
        share === 1
          ? to
          : {
              ...{ ...to, margin, spacing, stretch },
              bounds: { x, y, width, height },
              positions: this.caughtUp ? from.positions : positions(),
              discs: discs && startDiscs && between(startDiscs, discs, share),
            };
    });
  }

  /** Moves nodes at once, and leaves the frame as it is. */
  jump(to: Arrangement): void {
    this.motion.cancel();
    this.caughtUp = undefined;
    this.target = to;
    this.shown = { ...(this.shown ?? to), positions: to.positions, discs: to.discs };
  }

  clear(): void {
    this.motion.cancel();
    this.shown = this.target = this.caughtUp = undefined;
  }
}
