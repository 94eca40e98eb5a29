// Marks the nodes that moved at the last change. Marks lie under nodes and names, and hide neither.
import { moduleCount } from "../matching.ts";
import type { Pen } from "../shapes.ts";
import { type Diagram, touchesView } from "./diagram.ts";
import { mapOf } from "./mapDiscs.ts";
import { circle, type Painting, type Surface } from "./surface.ts";

/** Rings are easily missed from the back of a room, so up to this many get rays too. */
const MOST_WITH_RAYS = 300;
const RAYS = 8;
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

/** Lines that stand out from a ring. A filled disc there would look like a module. */
const rays = (x: number, y: number, radius: number, length: number) => (pen: Pen) => {
  for (let ray = 0; ray < RAYS; ray++) {
    const angle = (2 * Math.PI * (ray + 0.5)) / RAYS;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    pen.moveTo(x + radius * cos, y + radius * sin);
    pen.lineTo(x + (radius + length) * cos, y + (radius + length) * sin);
  }
};

export function* paintMarks(surface: Surface, diagram: Diagram): Painting {
  const { moved, usualRadius } = diagram;
  if (!moved) return;
  if (diagram.showsMap) return paintArcs(surface, diagram, moved);
  const marked = moved.filter((node) => diagram.inView(node) && !diagram.dimmed(node));
  const width = Math.max(moved.length > CROWD ? 0.7 : 1.2, Math.min(2.25, usualRadius / 4));
  const ring = { stroke: diagram.theme.text, width, alpha: marked.length > CROWD ? 0.65 : 1 };
  // The fewer they are, the longer their rays.
  const length = Math.max(2.5, Math.min(14, (0.04 * diagram.height) / moved.length ** 0.5));
  for (const [index, node] of marked.entries()) {
    const [x, y, radius] = [diagram.x(node), diagram.y(node), 1.3 * diagram.radius(node) + width];
    surface.path(circle(x, y, radius), ring);
    if (moved.length <= MOST_WITH_RAYS) {
      surface.path(rays(x, y, radius, Math.min(length, 2 + 0.5 * radius)), ring);
    }
    if (index % 500 === 499) yield;
  }
}
