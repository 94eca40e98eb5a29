import { deviation, mean, quantile } from "d3-array";
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from "d3-force";
import type { Adjacency } from "./adjacency.ts";
import { boundsOf, RADIUS_SHARE, sizeOf, spacingOf } from "./bounds.ts";
import { pivotAxes, scatter } from "./pivots.ts";

export const LINK_LENGTH = 30;
/** Larger components take fewer steps, so that all settle soon. */
const STEP_BUDGET = 130_000;
const SPREADING_STEPS = 40;
const FEW_NODES = 120;

interface Point extends SimulationNodeDatum {
  x: number;
  y: number;
}

interface Spring {
  source: number;
  target: number;
  affinity: number;
}

/**
 * A link pulls harder the more neighbours its ends share. That opens a dense network into its
 * groups without looking at any partition, so the picture favours no value of η.
 */
function springsOf({ nodeCount, starts, neighbours, weights }: Adjacency): Spring[] {
  const springs: Spring[] = [];
  const seenFrom = new Int32Array(nodeCount).fill(-1);
  for (let source = 0; source < nodeCount; source++) {
    const [first, end] = [starts[source], starts[source + 1]];
    for (let at = first; at < end; at++) seenFrom[neighbours[at]] = source;
    for (let at = first; at < end; at++) {
      const target = neighbours[at];
      if (target < source) continue;
      let shared = 0;
      for (let far = starts[target]; far < starts[target + 1]; far++) {
        if (seenFrom[neighbours[far]] === source) shared++;
      }
      const overlap = (shared + 1) / (end - first + starts[target + 1] - starts[target] - shared);
      springs.push({ source, target, affinity: Math.sqrt(weights[at] * overlap) * overlap });
    }
  }
  return springs;
}

function springForce(adjacency: Adjacency) {
  const springs = springsOf(adjacency);
  const totals = new Float64Array(adjacency.nodeCount);
  for (const { source, target, affinity } of springs) {
    totals[source] += affinity;
    totals[target] += affinity;
  }
  const strengths = springs.map((s) => s.affinity / Math.min(totals[s.source], totals[s.target]));
  // Among thousands of nodes, short firm links keep small groups from dissolving in the crowd.
  const crowded = adjacency.nodeCount > 500;
  return forceLink(springs)
    .iterations(crowded ? 2 : 1)
    .distance(crowded ? LINK_LENGTH / 2 : LINK_LENGTH)
    .strength((_, index) => strengths[index]);
}

function sizesByStrength({ nodeCount, starts, weights }: Adjacency): number[] {
  const total = (values: Float32Array) => values.reduce((a, b) => a + b, 0);
  const usual = total(weights) / nodeCount;
  return Array.from({ length: nodeCount }, (_, node) =>
    sizeOf(total(weights.subarray(starts[node], starts[node + 1])) / usual),
  );
}

/** Pulls the outer quarter of the nodes inwards, or a few long tails would shrink all the rest. */
function drawInOutskirts(nodes: Point[]): void {
  const [cx, cy] = [mean(nodes, (node) => node.x) ?? 0, mean(nodes, (node) => node.y) ?? 0];
  const [sx, sy] = [deviation(nodes, (n) => n.x) || 1, deviation(nodes, (n) => n.y) || 1];
  const squares = nodes.map(({ x, y }) => ((x - cx) / sx) ** 2 + ((y - cy) / sy) ** 2);
  const rim = quantile(squares, 0.75) ?? 0;
  for (const [index, node] of nodes.entries()) {
    if (squares[index] <= rim) continue;
    const inside = rim / squares[index];
    const scale = Math.sqrt(inside) * (1.5 - 0.5 * inside);
    node.x = cx + scale * (node.x - cx);
    node.y = cy + scale * (node.y - cy);
  }
}

/** Lays out a connected network. Each step yields a function that reads the positions so far. */
export function* settle(adjacency: Adjacency): Generator<() => Float32Array> {
  const count = adjacency.nodeCount;
  if (count <= 2) {
    yield () => Float32Array.of(0, 0, LINK_LENGTH, 0).slice(0, 2 * count);
    return;
  }
  const [xs, ys] = pivotAxes(adjacency);
  const extent = 8 * Math.sqrt(count);
  const nodes = Array.from(xs, (x, node) => ({
    x: 1.2 * extent * x + LINK_LENGTH * scatter(2 * node),
    y: 0.8 * extent * ys[node] + LINK_LENGTH * scatter(2 * node + 1),
  }));
  const read = () => Float32Array.from(nodes.flatMap(({ x, y }) => [x, y]));
  const work = count + adjacency.neighbours.length / 8;
  const steps = Math.max(80, Math.min(250, 12 * count, STEP_BUDGET / work));
  // Gravity is stronger from top to bottom, because screens are wide.
  const simulation = forceSimulation(nodes)
    .stop()
    .force("link", springForce(adjacency))
    .force("charge", forceManyBody().strength(-45).theta(1.1).distanceMin(5))
    .force("x", forceX().strength(0.045))
    .force("y", forceY().strength(0.08));
  for (let step = 0; step < steps; step++) {
    const left = 1 - step / steps;
    simulation.alpha(0.01 + left * left).tick();
    yield read;
  }
  if (count > FEW_NODES) drawInOutskirts(nodes);
  // Last, nodes make room for each other, each tied to where the links have put it.
  const spacing = Math.min(spacingOf(boundsOf(read()), count), 2 * LINK_LENGTH);
  const radii = sizesByStrength(adjacency).map((s) => spacing * (1.25 * RADIUS_SHARE * s + 0.13));
  const spreading = forceSimulation(nodes)
    .stop()
    .force("x", forceX<Point>((node) => node.x).strength(0.05))
    .force("y", forceY<Point>((node) => node.y).strength(0.05))
    .force(
      "collide",
      forceCollide((_, node) => radii[node]),
    );
  for (let step = 0; step < Math.min(count, SPREADING_STEPS); step++) {
    spreading.tick();
    yield read;
  }
}
