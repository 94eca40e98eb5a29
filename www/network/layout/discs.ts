import { sum } from "d3-array";
import { forceLink, forceSimulation, forceX, forceY } from "d3-force";
import { type Adjacency, adjacencyOf } from "./adjacency.ts";
import { discRadius } from "./bounds.ts";
import { pivotAxes, scatter } from "./pivots.ts";
import { separate } from "./separate.ts";

/** A module's place. Lengths are in units of the distance between neighbouring nodes. */
export interface Disc {
  x: number;
  y: number;
  readonly radius: number;
  /** The weight of its links to larger discs, by their index. */
  readonly ties: Map<number, number>;
}

/** Only the largest discs feel forces; the rest are tucked in beside them. */
const SIMULATED = 350;
const STEPS = 110;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const strongest = (disc: Disc, count: number) =>
  [...disc.ties].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, count);

function simulate(discs: Disc[]): void {
  const springs = discs.flatMap((disc, source) => {
    const total = sum(disc.ties.values());
    const ties = strongest(disc, 3);
    // A disc tied to nothing larger hangs loosely on the largest, which keeps the map connected.
    if (ties.length === 0 && source > 0) return [{ source, target: 0, share: 0.02 }];
    return ties.map(([target, weight]) => ({ source, target, share: weight / total }));
  });
  const [xs, ys] = pivotAxes(
    adjacencyOf({
      nodeCount: discs.length,
      sources: Uint32Array.from(springs, (spring) => spring.source),
      targets: Uint32Array.from(springs, (spring) => spring.target),
      weights: new Float32Array(springs.length),
    }),
  );
  const extent = 0.5 * Math.sqrt(sum(discs, (disc) => disc.radius ** 2));
  for (const [index, disc] of discs.entries()) {
    disc.x = extent * (1.5 * xs[index] + 0.3 * scatter(2 * index));
    disc.y = extent * (0.9 * ys[index] + 0.3 * scatter(2 * index + 1));
  }
  const lengths = springs.map((s) => 1.2 * (discs[s.source].radius + discs[s.target].radius));
  const link = forceLink(springs)
    .distance((_, index) => lengths[index])
    .strength((spring) => 0.25 * spring.share);
  const simulation = forceSimulation(discs)
    .stop()
    .force("link", link)
    .force("x", forceX().strength(0.005))
    .force("y", forceY().strength(0.07))
    .force("collide", () => separate(discs, (disc) => 1.08 * disc.radius + 1.2, 3));
  for (let step = 0; step < STEPS; step++) simulation.alpha((1 - step / STEPS) ** 2).tick();
}

/** The unit squares that a disc touches, as keys. Stops early if `visit` returns true. */
function someCell(disc: Disc, visit: (cell: number) => boolean): boolean {
  const key = (x: number, y: number) => Math.round(x) * 16_384 + Math.round(y);
  if (visit(key(disc.x, disc.y))) return true;
  for (let y = Math.round(disc.y - disc.radius); y <= disc.y + disc.radius + 0.5; y++) {
    const rise = Math.max(0, Math.abs(y - disc.y) - 0.5);
    const half = Math.sqrt(Math.max(0, disc.radius ** 2 - rise ** 2));
    for (let x = Math.round(disc.x - half); x <= disc.x + half + 0.5; x++) {
      if (visit(key(x, y))) return true;
    }
  }
  return false;
}

/** Places discs, given largest first, so that linked ones are near and none overlap. */
export function placeDiscs(discs: Disc[]): void {
  simulate(discs.slice(0, SIMULATED));
  const taken = new Set<number>();
  const roots = Uint32Array.from(discs.keys());
  // Each spiral goes on where it stopped, so thousands of discs beside one hub stay cheap.
  const turns = new Uint32Array(discs.length);
  for (const [index, disc] of discs.entries()) {
    if (index >= SIMULATED) {
      const root = roots[strongest(disc, 1)[0]?.[0] ?? 0];
      roots[index] = root;
      do {
        const turn = turns[root]++;
        const distance = Math.sqrt(discs[root].radius ** 2 + 0.8 * turn);
        disc.x = discs[root].x + 1.25 * distance * Math.cos(turn * GOLDEN_ANGLE);
        disc.y = discs[root].y + 0.8 * distance * Math.sin(turn * GOLDEN_ANGLE);
      } while (someCell(disc, (cell) => taken.has(cell)));
    }
    someCell(disc, (cell) => !taken.add(cell));
  }
}

/** One unplaced disc for each group of nodes. `groupOf` is each node's index into `groups`. */
export function discsOf(adjacency: Adjacency, groups: number[][], groupOf: Uint32Array): Disc[] {
  const { starts, neighbours, weights } = adjacency;
  return groups.map((members, index) => {
    const ties = new Map<number, number>();
    for (const node of members) {
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        const other = groupOf[neighbours[at]];
        if (other < index) ties.set(other, (ties.get(other) ?? 0) + weights[at]);
      }
    }
    return { x: 0, y: 0, radius: discRadius(members.length), ties };
  });
}
