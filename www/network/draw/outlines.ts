import { polygonArea } from "d3-polygon";
import { curveBasisClosed, line } from "d3-shape";
import { isLarge } from "../layout/layout.ts";
import { moduleColour } from "../palette.ts";
import type { Pen } from "../shapes.ts";
import type { Modules } from "../types.ts";
import { type Diagram, isLight } from "./diagram.ts";
import { type Region, regionsOf } from "./moduleRegions.ts";
import type { Painting, Surface } from "./surface.ts";

/** Enough for three views side by side. Each takes up to a megabyte. */
const MOST_KNOWN = 4;
/** Kept for the latest partitions and their positions, so that pan and zoom reuse them. */
const known = new Map<Modules, { positions: Float32Array; regions: Region[] }>();

/** A soft ground under each module, which tells modules apart without colour. */
export function* paintOutlines(surface: Surface, diagram: Diagram): Painting {
  const { graph, modules, positions, camera, theme } = diagram;
  if (!modules || diagram.hurried || isLarge(graph)) return;
  let found = known.get(modules);
  if (found?.positions !== positions) {
    if (diagram.draft && !isLight(graph)) return;
    const regions = yield* regionsOf(graph, modules, positions, diagram.spacing);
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
    const shown = rings.filter((r) => Math.abs(polygonArea(r as [number, number][])) > smallest);
    const trace = (pen: Pen) => {
      for (const ring of shown) curve.context(pen as CanvasRenderingContext2D)(ring.slice(1));
    };
    const colour = moduleColour(diagram.colours, module);
    const emphasis = !diagram.litModule ? 1 : diagram.litModule === module ? 1.6 : 0.25;
    surface.path(trace, { fill: colour, alpha: emphasis * (theme.dark ? 0.15 : 0.11) });
    yield;
    surface.path(trace, { stroke: theme.rims[colour], width: 1, alpha: emphasis * 0.42 });
    yield;
  }
}
