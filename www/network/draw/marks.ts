// Marks the nodes that moved at the last change. Marks lie under nodes and names, and hide neither.
import { moduleCount } from "../matching.ts";
import type { Pen } from "../shapes.ts";
import { type Diagram, touchesView } from "./diagram.ts";
import { mapOf } from "./mapDiscs.ts";
import { circle, type Painting, type Surface } from "./surface.ts";

/** Rings are easily missed from the back of a room, so up to this many get a spot too. */
const MOST_SPOTS = 300;
const MOST_COLOURED = 40;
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
  const width = Math.max(moved.length > CROWD ? 0.7 : 1.2, Math.min(2.25, usualRadius / 4));
  const ring = { stroke: diagram.theme.text, width, alpha: marked.length > CROWD ? 0.65 : 1 };
  // The fewer they are, the wider. Among many colours, only a dark spot stands out.
  const spot = Math.max(2.5, Math.min(34, (0.09 * diagram.height) / moved.length ** 0.75));
  const shade = moved.length > MOST_COLOURED ? diagram.theme.text : undefined;
  for (const [index, node] of marked.entries()) {
    const [x, y, radius] = [diagram.x(node), diagram.y(node), 1.3 * diagram.radius(node) + width];
    if (moved.length <= MOST_SPOTS) {
      surface.path(circle(x, y, radius + spot), {
        fill: shade ?? diagram.fill(node),
        alpha: shade ? 0.4 : 0.55,
      });
    }
    surface.path(circle(x, y, radius), ring);
    if (index % 500 === 499) yield;
  }
}
