import { levelsOf } from "../hierarchy.ts";
import { discRadius } from "../layout/bounds.ts";
import { separate } from "../layout/separate.ts";
import { moduleCount } from "../matching.ts";
import { memoLast } from "../memo.ts";
import type { Graph, Modules } from "../types.ts";
import {
  type Diagram,
  discOnScreen,
  type OnScreen,
  OPEN_SPACING,
  pointOnScreen,
} from "./diagram.ts";

/** A module on the map. */
export interface MapDisc {
  readonly module: number;
  /** Its node with most flow. */
  readonly hub: number;
  readonly nodeCount: number;
  readonly flow: number;
}

/** Among still nodes, discs are smaller than their nodes' ground, so that links show between. */
const SHRINK = 0.62;

const SEPARATED = 400;
const SEPARATION_ROUNDS = 8;

/** The levels that the map shows, from the top. Zooming in opens one after the other. */
export function openLevels({ modules, parents, room, zoom }: Diagram): Modules[] {
  if (!modules) return [];
  const levels = levelsOf(modules, parents);
  const way = zoom > 1 ? Math.log(zoom) / Math.log((OPEN_SPACING * zoom) / room) : 0;
  return levels.slice(0, 1 + Math.floor(Math.max(0, way) * levels.length));
}

const summaries = memoLast(
  (_graph: Graph, modules: Modules, order: Uint32Array, flow?: Float64Array): MapDisc[] => {
    const slots = moduleCount(modules) + 1;
    const [hubs, counts] = [0, 1].map(() => new Uint32Array(slots));
    const flows = new Float64Array(slots);
    for (let rank = 0; rank < order.length; rank++) {
      const module = modules[order[rank]];
      if (counts[module]++ === 0) hubs[module] = order[rank];
      flows[module] += flow?.[order[rank]] ?? 1 / order.length;
    }
    return [...counts.keys()]
      .filter((module) => counts[module] > 0)
      .map((module) => ({
        module,
        hub: hubs[module],
        nodeCount: counts[module],
        flow: flows[module],
      }))
      .sort((a, b) => b.nodeCount - a.nodeCount);
  },
);

/**
 * Among still nodes each disc sits at the centre of the nodes around its hub, since the centre of
 * all the nodes of a scattered module would be the middle of the map.
 */
const stillCircles = memoLast(
  (discs: MapDisc[], modules: Modules, positions: Float32Array, spacing: number) => {
    const circles: { x: number; y: number; radius: number; hub: number; near: number }[] = [];
    for (const { module, hub, nodeCount } of discs) {
      circles[module] = {
        x: 0,
        y: 0,
        radius: SHRINK * spacing * discRadius(nodeCount),
        hub,
        near: 0,
      };
    }
    for (let node = 0; node < modules.length; node++) {
      const circle = circles[modules[node]];
      const dx = positions[2 * node] - positions[2 * circle.hub];
      const dy = positions[2 * node + 1] - positions[2 * circle.hub + 1];
      if (dx * dx + dy * dy > (2 * circle.radius) ** 2) continue;
      circle.x += positions[2 * node];
      circle.y += positions[2 * node + 1];
      circle.near++;
    }
    const largestFirst = discs.map(({ module }) => circles[module]);
    for (const each of largestFirst) [each.x, each.y] = [each.x / each.near, each.y / each.near];
    // The parts of a module that has split share a centre.
    separate(largestFirst.slice(0, SEPARATED), (each) => each.radius, SEPARATION_ROUNDS);
    return circles;
  },
);

/** The modules on the map, largest first, with each node's module among them. */
export function mapOf(diagram: Diagram) {
  const { graph, order, flow, positions, spacing, camera } = diagram;
  const modules = openLevels(diagram).at(-1) ?? new Uint32Array(order.length);
  const discs = summaries(graph, modules, order, flow);
  const onScreen = ({ module }: MapDisc): OnScreen => {
    if (diagram.discs) return discOnScreen(diagram, diagram.discs, module);
    const {
      x = 0,
      y = 0,
      radius = 0,
    } = stillCircles(discs, modules, positions, spacing)[module] ?? {};
    return [...pointOnScreen(diagram, x, y), camera.kx * radius];
  };
  return { modules, discs, onScreen };
}

/** The smallest module under a point on screen, which is the one drawn on top. */
export function mapDiscAt(diagram: Diagram, x: number, y: number): MapDisc | undefined {
  const { discs, onScreen } = mapOf(diagram);
  return discs.findLast((disc) => {
    const [discX, discY, radius] = onScreen(disc);
    return Math.hypot(discX - x, discY - y) <= radius + 1;
  });
}
