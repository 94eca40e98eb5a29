// Outlines around still nodes, which follow the ground that each module holds.
import { polygonArea } from "d3-polygon";
import { curveBasisClosed, line } from "d3-shape";
import { levelsOf, lineage } from "../hierarchy.ts";
import { isLarge, isLight } from "../layout/size.ts";
import type { Modules } from "../types.ts";
import type { Diagram } from "./diagram.ts";
import { type Region, regionsOf } from "./moduleRegions.ts";
import { paintGround } from "./outlines.ts";
import type { Painting, Surface } from "./surface.ts";

/** Enough for three views side by side, or the levels of one. Each takes up to a megabyte. */
const MOST_KNOWN = 4;
/** Kept for the latest partitions and their positions, so that pan and zoom reuse them. */
const known = new Map<Modules, { positions: Float32Array; regions: Region[] }>();
/** With still nodes, a level of a hierarchy opens each time the room between nodes grows by this. */
const ROOM_PER_LEVEL = 22;

function* paintRegions(
  surface: Surface,
  diagram: Diagram,
  modules: Modules,
  inset: number,
): Painting {
  const { graph, positions, camera } = diagram;
  let found = known.get(modules);
  if (found?.positions !== positions) {
    if (diagram.draft || positions !== diagram.destination) return;
    const regions = yield* regionsOf(graph, modules, positions, diagram.spacing, inset);
    found = { positions, regions };
    known.set(modules, found);
    for (const old of [...known.keys()].slice(0, -MOST_KNOWN)) known.delete(old);
  }
  const curve = line<number[]>(
    ([x]) => camera.x + camera.kx * x,
    ([, y]) => camera.y + camera.ky * y,
  ).curve(curveBasisClosed);
  // An island that would barely show around its node is only clutter.
  const smallest = (7 * diagram.usualRadius ** 2 + 60) / (camera.kx * camera.ky);
  for (const { module, rings } of found.regions) {
    // A leaf of a level above has its outline already.
    if (lineage(diagram.parents, module).length <= inset) continue;
    const shown = rings.filter((r) => Math.abs(polygonArea(r)) > smallest);
    paintGround(surface, diagram, module, (pen) => {
      for (const ring of shown) curve.context(pen as CanvasRenderingContext2D)(ring.slice(1));
    });
    yield;
  }
}

export function* paintRegionOutlines(surface: Surface, diagram: Diagram): Painting {
  const { graph, modules, discs } = diagram;
  if (discs || !modules || diagram.hurried || isLarge(graph)) return;
  const levels = levelsOf(modules, diagram.parents);
  const open = isLight(graph) ? MOST_KNOWN : 1 + Math.floor(diagram.room / ROOM_PER_LEVEL);
  for (const [depth, level] of levels.slice(0, Math.min(open, MOST_KNOWN)).entries()) {
    yield* paintRegions(surface, diagram, level, depth);
  }
}
