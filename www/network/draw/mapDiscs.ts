import { discRadius } from "../layout/bounds.ts";
import { separate } from "../layout/separate.ts";
import { moduleCount } from "../matching.ts";
import type { Modules } from "../types.ts";
import type { Diagram } from "./diagram.ts";

/** A module on the map, in layout units. */
export interface MapDisc {
  readonly module: number;
  /** Its node with most flow, which names it. */
  readonly hub: number;
  readonly nodeCount: number;
  readonly flow: number;
  x: number;
  y: number;
  readonly radius: number;
}

/** Discs are drawn a little smaller than their nodes' ground, so that links show between them. */
const SHRINK = 0.56;

const SEPARATED = 400;
const SEPARATION_ROUNDS = 8;

const known = new WeakMap<Modules, { positions: Float32Array; places: MapDisc[] }>();

/**
 * The modules of a large network, largest first. Each sits at the centre of the nodes around its
 * hub, since the centre of all the nodes of a scattered module would be the middle of the map.
 */
export function mapDiscsOf(diagram: Diagram): MapDisc[] {
  const { modules, positions, order, flow } = diagram;
  if (!modules) return [];
  const found = known.get(modules);
  if (found?.positions === positions) return found.places;
  const slots = moduleCount(modules) + 1;
  const [hubs, counts, near] = [0, 1, 2].map(() => new Uint32Array(slots));
  const [flows, xs, ys] = [0, 1, 2].map(() => new Float64Array(slots));
  for (let rank = 0; rank < order.length; rank++) {
    const module = modules[order[rank]];
    if (counts[module]++ === 0) hubs[module] = order[rank];
    flows[module] += flow?.[order[rank]] ?? 1 / order.length;
  }
  const radiusOf = (module: number) => SHRINK * diagram.spacing * discRadius(counts[module]);
  for (let node = 0; node < modules.length; node++) {
    const module = modules[node];
    const dx = positions[2 * node] - positions[2 * hubs[module]];
    const dy = positions[2 * node + 1] - positions[2 * hubs[module] + 1];
    if (dx * dx + dy * dy > (2 * radiusOf(module)) ** 2) continue;
    xs[module] += positions[2 * node];
    ys[module] += positions[2 * node + 1];
    near[module]++;
  }
  const places: MapDisc[] = [];
  for (let module = 0; module < slots; module++) {
    if (counts[module] === 0) continue;
    places.push({
      module,
      hub: hubs[module],
      nodeCount: counts[module],
      flow: flows[module],
      x: xs[module] / near[module],
      y: ys[module] / near[module],
      radius: radiusOf(module),
    });
  }
  places.sort((a, b) => b.nodeCount - a.nodeCount);
  // The parts of a module that has split share a centre.
  separate(places.slice(0, SEPARATED), (place) => place.radius, SEPARATION_ROUNDS);
  known.set(modules, { positions, places });
  return places;
}

export function onScreen(
  { camera }: Diagram,
  place: MapDisc,
): [x: number, y: number, radius: number] {
  return [camera.x + camera.kx * place.x, camera.y + camera.ky * place.y, camera.kx * place.radius];
}

/** The smallest module under a point on screen, which is the one drawn on top. */
export function mapDiscAt(diagram: Diagram, x: number, y: number): MapDisc | undefined {
  return mapDiscsOf(diagram).findLast((place) => {
    const [placeX, placeY, radius] = onScreen(diagram, place);
    return Math.hypot(placeX - x, placeY - y) <= radius + 1;
  });
}
