import { group, range } from "d3-array";
import { contours } from "d3-contour";
import { polygonContains } from "d3-polygon";
import { boundsOf } from "../layout/bounds.ts";
import type { Graph, Modules } from "../types.ts";

type Point = [x: number, y: number];

/** A module's ground, as closed rings in layout units. A hole winds against its ring. */
export interface Region {
  readonly module: number;
  readonly rings: Point[][];
}

const MOST_TERRITORIES = 300;
/** Scattered modules each span the whole grid, so the work is bounded in cells too. */
const MOST_CELLS = 900_000;
const MOST_COLUMNS = 320;
/** How far a node's pull reaches, as a multiple of the spacing. */
const REACH = 1.05;
/** The pull at which a region ends in open ground. */
const EDGE = 2.2;
/** A module must outpull the others by this factor, which leaves a lane between neighbours. */
const LEAD = 1.35;
/** Each level of a hierarchy needs this much more lead, which sets it inside the one above. */
const INSET = 0.75;

interface Pull {
  readonly radius: number;
  readonly softness: number;
  readonly scale: number;
}

interface Field {
  /** The first column and row, in cells of the shared grid. */
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly pull: Float32Array;
}

/** Adds one point's pull, which falls to nothing at `radius`. All lengths are in cells. */
function spread(field: Field, x: number, y: number, { radius, softness, scale }: Pull): void {
  const { left, top, columns, pull } = field;
  const perSquare = 1 / (radius * radius);
  for (let row = Math.ceil(y - radius); row <= y + radius; row++) {
    const rise = (row - y) * (row - y);
    const start = (row - top) * columns - left;
    for (let column = Math.ceil(x - radius); column <= x + radius; column++) {
      const square = ((column - x) * (column - x) + rise) * perSquare;
      const rest = 1 - square;
      if (rest > 0) pull[start + column] += (scale * rest * rest) / (square + softness);
    }
  }
}

/** The summed pull of some points. Close by, one point outpulls any crowd. */
function fieldOf(points: Float32Array, reach: number): Field {
  const { x, y, width, height } = boundsOf(points);
  const [left, top] = [x - width / 2, y - height / 2].map((edge) => Math.floor(edge - reach) - 1);
  const [columns, rows] = [width, height].map((side) => Math.ceil(side + 2 * reach) + 4);
  const field = { left, top, columns, rows, pull: new Float32Array(columns * rows) };
  const sharp = { radius: reach, softness: 0.01, scale: 1 };
  for (let at = 0; at < points.length; at += 2) spread(field, points[at], points[at + 1], sharp);
  return field;
}

/** Above 0 where `field` wins. The logarithm is nearly linear across a cell, for a smooth contour. */
function leadOf({ left, top, columns, rows, pull }: Field, all: Field, inset: number) {
  const lead = new Float32Array(pull.length).fill(-8);
  for (let row = 0; row < rows; row++) {
    const shift = (top - all.top + row) * all.columns + left - all.left - row * columns;
    for (let at = row * columns; at < (row + 1) * columns; at++) {
      if (pull[at] === 0) continue;
      const others = Math.max(0, all.pull[at + shift] - pull[at]);
      lead[at] = Math.log(pull[at] / (LEAD * others + EDGE)) - INSET * inset;
    }
  }
  return lead;
}

/** The length of each node's shortest link to another node. */
function shortestLinks({ sources, targets }: Graph, points: Float32Array): Float32Array {
  const shortest = new Float32Array(points.length / 2).fill(Infinity);
  for (let link = 0; link < sources.length; link++) {
    const [a, b] = [sources[link], targets[link]];
    if (a === b) continue;
    const length = Math.hypot(points[2 * b] - points[2 * a], points[2 * b + 1] - points[2 * a + 1]);
    shortest[a] = Math.min(shortest[a], length);
    shortest[b] = Math.min(shortest[b], length);
  }
  return shortest;
}

/** Points along each module's short links, whose gentle pull joins its nodes across open ground. */
function* bridgesOf(graph: Graph, modules: Modules, points: Float32Array, reach: number) {
  const bridges = new Map<number, number[][]>();
  const used = new Set<number>();
  const shortest = shortestLinks(graph, points);
  for (let link = 0; link < graph.sources.length; link++) {
    if (link % 1000 === 999) yield;
    const [a, b] = [graph.sources[link], graph.targets[link]];
    if (modules[a] !== modules[b]) continue;
    const [dx, dy] = [points[2 * b] - points[2 * a], points[2 * b + 1] - points[2 * a + 1]];
    const length = Math.hypot(dx, dy) / reach;
    // Where nodes stand far apart, as large counties do, a longer link still counts as short.
    const longest = Math.min(10, (3 * Math.min(shortest[a], shortest[b])) / reach);
    if (length < 0.7 || length > Math.max(2.4, longest)) continue;
    const own = bridges.get(modules[a]) ?? [];
    bridges.set(modules[a], own);
    const steps = Math.ceil(length / 0.25);
    for (let step = 1; step < steps; step++) {
      const point = [points[2 * a] + (dx * step) / steps, points[2 * a + 1] + (dy * step) / steps];
      // One point to a patch, or a bundle of links would push other modules off their nodes.
      const [column, row] = point.map((value) => Math.round((4 * value) / reach));
      const patch = (modules[a] * 4096 + column) * 4096 + row;
      if (!used.has(patch)) own.push(point);
      used.add(patch);
    }
  }
  return bridges;
}

/** Whether a node of another module stands inside a ring. */
function holdsStranger(ring: Point[], module: number, modules: Modules, positions: Float32Array) {
  const box = boundsOf(Float32Array.from(ring.flat()));
  return modules.some((other, node) => {
    const [x, y] = [positions[2 * node], positions[2 * node + 1]];
    const isNear = Math.abs(x - box.x) <= box.width / 2 && Math.abs(y - box.y) <= box.height / 2;
    return other !== module && isNear && polygonContains(ring, [x, y]);
  });
}

/**
 * The rings of polygons, each of which is an outer ring and its holes. Where a module's nodes stand
 * far apart, holes open between them that mean nothing. Those are filled, with their islands.
 */
function withoutEmptyHoles(polygons: Point[][][], isNeeded: (hole: Point[]) => boolean): Point[][] {
  const filled = new Set(polygons.flatMap(([, ...holes]) => holes.filter((h) => !isNeeded(h))));
  return polygons
    .filter(([outer]) => ![...filled].some((hole) => polygonContains(hole, outer[0])))
    .flat()
    .filter((ring) => !filled.has(ring));
}

/**
 * The ground where each of the larger modules outpulls all others. Unlike hulls, regions never
 * overlap: where modules interleave they break into islands around their own nodes.
 */
export function* regionsOf(
  graph: Graph,
  modules: Modules,
  positions: Float32Array,
  spacing: number,
  inset = 0,
): Generator<void, Region[]> {
  const { x, y, width, height } = boundsOf(positions);
  const cell = Math.max(spacing / 9, Math.max(width, height) / MOST_COLUMNS);
  const reach = Math.max(2, (REACH * spacing) / cell);
  const points = positions.map((value, at) => (value - (at % 2 ? y : x)) / cell);
  const all = fieldOf(points, reach);
  yield;
  const bridges = yield* bridgesOf(graph, modules, points, reach);
  yield;
  const fields = new Map<number, Field>();
  const largest = [...group(range(modules.length), (node) => modules[node])]
    .filter(([module, members]) => module > 0 && members.length > 1)
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, MOST_TERRITORIES);
  const gentle = { radius: 0.8 * reach, softness: 1, scale: 1.3 };
  let cells = 0;
  for (const [module, members] of largest) {
    if (cells > MOST_CELLS) break;
    const own = Float32Array.from(members.flatMap((n) => [points[2 * n], points[2 * n + 1]]));
    const field = fieldOf(own, reach);
    for (const [px, py] of bridges.get(module) ?? []) {
      spread(field, px, py, gentle);
      spread(all, px, py, gentle);
    }
    fields.set(module, field);
    cells += field.pull.length;
    yield;
  }
  const regions: Region[] = [];
  for (const [module, field] of fields) {
    const lead = leadOf(field, all, inset);
    yield;
    const outline = contours()
      .size([field.columns, field.rows])
      .contour(lead as unknown as number[], 0);
    const inLayout = (ring: number[][]) =>
      ring.map(
        ([column, row]): Point => [
          x + cell * (field.left + column - 0.5),
          y + cell * (field.top + row - 0.5),
        ],
      );
    const rings = withoutEmptyHoles(
      outline.coordinates.map((polygon) => polygon.map(inLayout)),
      (hole) => holdsStranger(hole, module, modules, positions),
    );
    regions.push({ module, rings });
    yield;
  }
  return regions;
}
