import { moduleCount } from "../matching.ts";
import { moduleColour } from "../palette.ts";
import type { Graph, Modules } from "../types.ts";
import type { Diagram } from "./diagram.ts";
import { type MapDisc, mapDiscsOf, onScreen } from "./mapDiscs.ts";
import { shorten } from "./names.ts";
import { Occupancy } from "./occupancy.ts";
import { circle, type Painting, type Surface, segment } from "./surface.ts";

const LINKED_PLACES = 200;
const MOST_ROADS = 220;
const MOST_NAMES = 30;
const SCAN = 50_000;

interface Road {
  readonly from: MapDisc;
  readonly to: MapDisc;
  readonly weight: number;
}

const knownRoads = new WeakMap<MapDisc[], Road[]>();

/** Adds a run of links to the weight between each two ranks. A generator's own loops run slowly. */
function bundle(graph: Graph, ranks: Int16Array, first: number, between: Float64Array): void {
  const { sources, targets, weights } = graph;
  const end = Math.min(sources.length, first + SCAN);
  for (let link = first; link < end; link++) {
    const a = ranks[sources[link]];
    const b = ranks[targets[link]];
    if (a >= 0 && b >= 0 && a !== b) {
      between[Math.min(a, b) * LINKED_PLACES + Math.max(a, b)] += weights[link];
    }
  }
}

/** For each node, the position of its module among `places`, or -1. */
function ranksOf(modules: Modules, places: MapDisc[]): Int16Array {
  const rankOf = new Int16Array(moduleCount(modules) + 1).fill(-1);
  for (const [rank, place] of places.entries()) rankOf[place.module] = rank;
  const ranks = new Int16Array(modules.length);
  for (let node = 0; node < modules.length; node++) ranks[node] = rankOf[modules[node]];
  return ranks;
}

/** The heaviest bundles of links between the largest modules. */
function* roadsOf({ graph, modules }: Diagram, places: MapDisc[]): Generator<void, Road[]> {
  const found = knownRoads.get(places);
  if (found || !modules) return found ?? [];
  const linked = places.slice(0, LINKED_PLACES);
  const ranks = ranksOf(modules, linked);
  const weights = new Float64Array(LINKED_PLACES ** 2);
  for (let first = 0; first < graph.sources.length; first += SCAN) {
    yield;
    bundle(graph, ranks, first, weights);
  }
  const least = weights.toSorted()[weights.length - MOST_ROADS];
  const roads: Road[] = [];
  weights.forEach((weight, pair) => {
    if (weight === 0 || weight < least) return;
    const from = linked[Math.floor(pair / LINKED_PLACES)];
    roads.push({ from, to: linked[pair % LINKED_PLACES], weight });
  });
  roads.sort((a, b) => b.weight - a.weight).splice(MOST_ROADS);
  knownRoads.set(places, roads);
  return roads;
}

/** A disc for each module, with area for its number of nodes, named after its hub. */
export function* paintModuleMap(surface: Surface, diagram: Diagram): Painting {
  const { theme, litModule, width, height } = diagram;
  const places = mapDiscsOf(diagram);
  const roads = yield* roadsOf(diagram, places);
  for (const [index, { from, to, weight }] of roads.entries()) {
    const [[x1, y1], [x2, y2]] = [onScreen(diagram, from), onScreen(diagram, to)];
    const paint = { stroke: theme.link, width: 0.5 + 7 * Math.sqrt(weight / roads[0].weight) };
    surface.path(segment(x1, y1, x2, y2), { ...paint, alpha: 0.3 });
    if (index % 20 === 19) yield;
  }
  const named: MapDisc[] = [];
  for (const [index, place] of places.entries()) {
    const [x, y, radius] = onScreen(diagram, place);
    if (x < -radius || y < -radius || x > width + radius || y > height + radius) continue;
    const fill = moduleColour(diagram.colours, place.module);
    const dimmed = litModule && litModule !== place.module;
    const stroke = radius > 3 ? theme.rims[fill] : undefined;
    const paint = { fill, stroke, width: 0.75, alpha: dimmed ? 0.15 : 1 };
    surface.path(circle(x, y, Math.max(1, radius)), paint);
    if (!dimmed && named.length < MOST_NAMES) named.push(place);
    if (radius > 30 || index % 50 === 49) yield;
  }
  const occupancy = new Occupancy(width, height);
  const lettering = { size: diagram.fontSize, colour: theme.text, halo: theme.background };
  for (const place of named) {
    const [x, y] = onScreen(diagram, place);
    const name = shorten(diagram.graph.names[place.hub]);
    const half = surface.measure(name, lettering.size) / 2;
    if (!occupancy.claim([x - half - 4, y - lettering.size, 2 * half + 8, 2 * lettering.size]))
      continue;
    surface.text(name, x - half, y, lettering);
    yield;
  }
}
