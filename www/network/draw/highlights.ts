import type { Graph } from "../types.ts";
import type { Diagram } from "./diagram.ts";
import { linkWidth, paintLink } from "./links.ts";
import { type MapDisc, onScreen } from "./mapDiscs.ts";
import { paintNode } from "./nodes.ts";
import { circle, polygon, type Surface } from "./surface.ts";

/** What the pointer or the keyboard is on: a node, or a module of the map. */
export type Focus = { node: number; place?: undefined } | { node?: undefined; place: MapDisc };

/** Nodes that changed module, and how far their mark has faded, from 0 to 1. */
export interface Marks {
  readonly nodes: Uint32Array;
  readonly faded: number;
}

export interface Highlights {
  readonly focus?: Focus;
  readonly marks?: Marks;
  readonly selection?: readonly number[];
  readonly lasso?: readonly [number, number][];
}

/** Highlights are painted whole in each frame, so their number is bounded. */
const MOST_RINGS = 500;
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

function paintRings(
  surface: Surface,
  diagram: Diagram,
  nodes: Iterable<number>,
  width: number,
  alpha = 1,
) {
  let painted = 0;
  for (const node of nodes) {
    if (!diagram.inView(node)) continue;
    if (painted++ === MOST_RINGS) return;
    const ring = circle(diagram.x(node), diagram.y(node), 1.45 * diagram.radius(node) + width);
    surface.path(ring, { stroke: diagram.theme.text, width, alpha });
  }
}

function paintFocus(surface: Surface, diagram: Diagram, { node, place }: Focus): void {
  const stroke = diagram.theme.text;
  if (place) {
    surface.path(circle(...onScreen(diagram, place)), { stroke, width: 2 });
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
  paintRings(surface, diagram, [node], 2);
}

/** Whatever comes and goes too quickly to repaint the network for. */
export function paintHighlights(surface: Surface, diagram: Diagram, highlights: Highlights): void {
  const { focus, marks, selection, lasso } = highlights;
  const width = Math.min(2, diagram.usualRadius / 4);
  if (marks && !diagram.showsMap) paintRings(surface, diagram, marks.nodes, width, 1 - marks.faded);
  if (focus) paintFocus(surface, diagram, focus);
  if (selection) paintRings(surface, diagram, selection, width + 1);
  if (lasso) {
    surface.path(polygon(lasso), { fill: diagram.theme.text, alpha: 0.08 });
    surface.path(polygon(lasso), { stroke: diagram.theme.text, alpha: 0.7 });
  }
}
