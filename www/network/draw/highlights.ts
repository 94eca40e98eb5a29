import type { Graph } from "../types.ts";
import type { Diagram } from "./diagram.ts";
import { linkWidth, paintLink } from "./links.ts";
import { type MapDisc, mapOf } from "./mapDiscs.ts";
import { paintNode } from "./nodes.ts";
import { circle, type Paint, polygon, type Surface } from "./surface.ts";

/** What the pointer or the keyboard is on: a node, or a module of the map. */
export type Focus = { node: number; place?: undefined } | { node?: undefined; place: MapDisc };

/** A node on its way into a module, which is 0 where a drop would change none. */
export interface Drop {
  readonly node: number;
  readonly x: number;
  readonly y: number;
  readonly module: number;
}

export interface Highlights {
  readonly drop?: Drop;
  readonly focus?: Focus;
  readonly selection?: readonly number[];
  readonly lasso?: readonly [number, number][];
}

/** Highlights are painted whole in each frame, so their number is bounded. */
const MOST_RINGS = 2000;
const MOST_LINKS = 200;

const incident = new WeakMap<Graph, { node: number; links: number[] }>();

function linksOf(graph: Graph, node: number): number[] {
  const known = incident.get(graph);
  if (known?.node === node) return known.links;
  const links: number[] = [];
  for (let link = 0; link < graph.sources.length && links.length < MOST_LINKS; link++) {
    if (graph.sources[link] === node || graph.targets[link] === node) links.push(link);
  }
  incident.set(graph, { node, links });
  return links;
}

/** A ring around each node. Among very many, an even sample shows as well where they are. */
function paintRings(surface: Surface, diagram: Diagram, nodes: ArrayLike<number>, paint: Paint) {
  const visible = Array.from(nodes).filter(diagram.inView);
  const stride = Math.ceil(visible.length / MOST_RINGS);
  for (let at = 0; at < visible.length; at += stride) {
    const node = visible[at];
    const radius = 1.35 * diagram.radius(node) + (paint.width ?? 1);
    surface.path(circle(diagram.x(node), diagram.y(node), radius), paint);
  }
}

function paintFocus(surface: Surface, diagram: Diagram, { node, place }: Focus): void {
  const stroke = diagram.theme.text;
  if (place) {
    surface.path(circle(...mapOf(diagram).onScreen(place)), { stroke, width: 2 });
    return;
  }
  const links = linksOf(diagram.graph, node);
  const alpha = links.length > 50 ? 0.3 : 0.6;
  const ends = new Set([node]);
  for (const link of links) {
    paintLink(surface, diagram, link, { stroke, width: linkWidth(diagram, link), alpha });
    ends.add(diagram.graph.sources[link]).add(diagram.graph.targets[link]);
  }
  for (const end of ends) paintNode(surface, diagram, end, 1);
  paintRings(surface, diagram, [node], { stroke, width: 2 });
}

/** The dragged node already has the colour of the module that it would join. */
function paintDrop(surface: Surface, diagram: Diagram, { node, x, y, module }: Drop): void {
  const members = diagram.order.filter((each) => module > 0 && diagram.modules?.[each] === module);
  const line = { stroke: diagram.theme.text, width: 1.5, alpha: 0.6 };
  paintRings(surface, diagram, members, line);
  const home: [number, number] = [diagram.x(node), diagram.y(node)];
  surface.path(polygon([home, [x, y]]), line);
  const fill = () => diagram.fill(members[0] ?? node);
  paintNode(surface, { ...diagram, x: () => x, y: () => y, fill }, node, 1);
}

/** Whatever comes and goes too quickly to repaint the network for. */
export function paintHighlights(surface: Surface, diagram: Diagram, highlights: Highlights): void {
  const { focus, selection, lasso, drop } = highlights;
  const { accent } = diagram.theme;
  const width = Math.min(2, diagram.usualRadius / 4);
  if (focus) paintFocus(surface, diagram, focus);
  if (selection) paintRings(surface, diagram, selection, { stroke: accent, width: width + 1.75 });
  if (drop) paintDrop(surface, diagram, drop);
  if (lasso) {
    surface.path(polygon(lasso), { fill: diagram.theme.text, alpha: 0.08 });
    surface.path(polygon(lasso), { stroke: diagram.theme.text, alpha: 0.7 });
  }
}
