import { polygonArea } from "d3-polygon";
import { curveBasisClosed, line } from "d3-shape";
import { isWithin, levelsOf } from "../hierarchy.ts";
import { isLarge, isLight } from "../layout/size.ts";
import { moduleColour } from "../palette.ts";
import type { Pen } from "../shapes.ts";
import type { Modules } from "../types.ts";
import { type Diagram, discOnScreen, touchesView } from "./diagram.ts";
import { type Region, regionsOf } from "./moduleRegions.ts";
import { circle, type Painting, type Surface } from "./surface.ts";
import { rimOf } from "./theme.ts";

/** Enough for three views side by side, or the levels of one. Each takes up to a megabyte. */
const MOST_KNOWN = 4;
/** Kept for the latest partitions and their positions, so that pan and zoom reuse them. */
const known = new Map<Modules, { positions: Float32Array; regions: Region[] }>();
/** With still nodes, a level of a hierarchy opens each time the room between nodes grows by this. */
const ROOM_PER_LEVEL = 22;

/** A soft ground under a module. It is grey and firmer where colour shows something else. */
export function paintGround(
  surface: Surface,
  diagram: Diagram,
  module: number,
  trace: (pen: Pen) => void,
): void {
  const { theme, litModule, parents, colourBy = "module" } = diagram;
  const lit =
    litModule && (isWithin(parents, module, litModule) || isWithin(parents, litModule, module));
  const emphasis = !litModule ? 1 : lit ? 1.6 : 0.25;
  const plain = colourBy !== "module";
  const fill = plain ? theme.link : moduleColour(diagram.colours, module);
  const strength = plain ? 0.06 : (diagram.discs ? 0.17 : 0.12) + (theme.dark ? 0.04 : 0);
  const holds = parents?.length && !parents[module] ? 1.6 : 1;
  surface.path(trace, { fill, alpha: emphasis * strength * (parents?.length ? 0.7 : 1) });
  surface.path(trace, {
    stroke: plain ? theme.text : rimOf(theme, fill),
    width: holds * (plain ? Math.min(1.25, 0.4 + diagram.room / 20) : 1),
    alpha: emphasis * (plain ? 0.6 : 0.45),
  });
}

/** Modules that hold others have the higher numbers, and go first. */
function* paintDiscs(surface: Surface, diagram: Diagram, discs: Float32Array): Painting {
  // One that would barely show around its nodes is only clutter.
  const least = Math.max(0.7 * diagram.room, 5);
  for (let module = discs.length / 3 - 1; module > 0; module--) {
    const disc = discOnScreen(diagram, discs, module);
    if (disc[2] < least || !touchesView(diagram, disc)) continue;
    paintGround(surface, diagram, module, circle(...disc));
    if (module % 50 === 0) yield;
  }
}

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
    // A leaf at the top has its outline already.
    if (inset > 0 && !diagram.parents?.[module]) continue;
    const shown = rings.filter((r) => Math.abs(polygonArea(r as [number, number][])) > smallest);
    paintGround(surface, diagram, module, (pen) => {
      for (const ring of shown) curve.context(pen as CanvasRenderingContext2D)(ring.slice(1));
    });
    yield;
  }
}

/** An outline around each module, which tells modules apart without colour. */
export function* paintOutlines(surface: Surface, diagram: Diagram): Painting {
  const { graph, modules, discs } = diagram;
  if (discs) return yield* paintDiscs(surface, diagram, discs);
  if (!modules || diagram.hurried || isLarge(graph)) return;
  const levels = levelsOf(modules, diagram.parents);
  const open = isLight(graph) ? MOST_KNOWN : 1 + Math.floor(diagram.room / ROOM_PER_LEVEL);
  for (const [depth, level] of levels.slice(0, Math.min(open, MOST_KNOWN)).entries()) {
    yield* paintRegions(surface, diagram, level, depth);
  }
}
