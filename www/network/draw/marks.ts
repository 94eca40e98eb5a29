// Marks the nodes that moved at the last change. Marks lie under nodes and names, and hide neither.
import { moduleCount } from "../matching.ts";
import type { Pen } from "../shapes.ts";
import { type Diagram, touchesView } from "./diagram.ts";
import { mapOf } from "./mapDiscs.ts";
import { circle, type Painting, type Surface } from "./surface.ts";

/** Up to this many rings are as bold as they get. */
const FEW = 30;
/** More rings than this are paler, or they would drown the colours. */
const CROWD = 600;

/** On the map, an arc around each disc, as long as its share of nodes that moved. */
function paintArcs(surface: Surface, diagram: Diagram, moved: Uint32Array): void {
  const { modules, discs, onScreen } = mapOf(diagram);
  const counts = new Uint32Array(moduleCount(modules) + 1);
  for (const node of moved) counts[modules[node]]++;
  for (const disc of discs.filter(({ module }) => counts[module] > 0)) {
    const [x, y, radius] = onScreen(disc);
    if (!touchesView(diagram, [x, y, radius])) continue;
    const end = 2 * Math.PI * (counts[disc.module] / disc.nodeCount - 0.25);
    const width = Math.min(2.5, radius / 6);
    const arc = (pen: Pen) => pen.arc(x, y, radius + width, -Math.PI / 2, end);
    surface.path(arc, { stroke: diagram.theme.text, width, alpha: 0.85 });
  }
}

export function* paintMarks(surface: Surface, diagram: Diagram): Painting {
  const { moved, usualRadius } = diagram;
  if (!moved) return;
  if (diagram.showsMap) return paintArcs(surface, diagram, moved);
  const marked = moved.filter((node) => diagram.inView(node) && !diagram.dimmed(node));
  // The fewer the rings, the bolder, for the back of a room. A filled disc would look like a module.
  const boldest = Math.min(3.2, 1.5 + 0.35 * usualRadius) * Math.sqrt(diagram.magnified);
  const width = Math.max(0.7, boldest / Math.max(1, moved.length / FEW) ** 0.3);
  const ring = { stroke: diagram.theme.text, width, alpha: marked.length > CROWD ? 0.65 : 1 };
  for (const [index, node] of marked.entries()) {
    const radius = 1.2 * diagram.radius(node) + width / 2;
    surface.path(circle(diagram.x(node), diagram.y(node), radius), ring);
    if (index % 500 === 499) yield;
  }
}
