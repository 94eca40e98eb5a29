import type { Graph } from "../types.ts";
import { linkWidth, paintLink } from "./links.ts";
import { paintNode } from "./nodes.ts";
import { onScreen, type Place } from "./places.ts";
import type { Scene } from "./scene.ts";
import { circle, polygon, type Surface } from "./surface.ts";

/** What the pointer or the keyboard is on: a node, or a module of the map. */
export type Focus = { node: number; place?: undefined } | { node?: undefined; place: Place };

/** Nodes that changed module, and how far their mark has faded, from 0 to 1. */
export interface Marks {
  readonly nodes: Uint32Array;
  readonly faded: number;
}

export interface Accents {
  readonly focus?: Focus;
  readonly marks?: Marks;
  readonly selection?: readonly number[];
  readonly lasso?: readonly [number, number][];
}

/** Accents are painted whole in each frame, so their number is bounded. */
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
  scene: Scene,
  nodes: Iterable<number>,
  width: number,
  alpha = 1,
) {
  let painted = 0;
  for (const node of nodes) {
    if (!scene.inView(node)) continue;
    if (painted++ === MOST_RINGS) return;
    const ring = circle(scene.x(node), scene.y(node), 1.45 * scene.radius(node) + width);
    surface.path(ring, { stroke: scene.theme.text, width, alpha });
  }
}

function paintFocus(surface: Surface, scene: Scene, { node, place }: Focus): void {
  const stroke = scene.theme.text;
  if (place) {
    surface.path(circle(...onScreen(scene, place)), { stroke, width: 2 });
    return;
  }
  const links = linksOf(scene.graph, node);
  const alpha = links.length > 50 ? 0.3 : 0.6;
  const ends = new Set([node]);
  for (const link of links) {
    paintLink(surface, scene, link, { stroke, width: linkWidth(scene, link), alpha });
    ends.add(scene.graph.sources[link]).add(scene.graph.targets[link]);
  }
  for (const end of ends) paintNode(surface, scene, end, 1);
  paintRings(surface, scene, [node], 2);
}

/** Whatever comes and goes too quickly to repaint the network for. */
export function paintAccents(surface: Surface, scene: Scene, accents: Accents): void {
  const { focus, marks, selection, lasso } = accents;
  const width = Math.min(2, scene.usualRadius / 4);
  if (marks && !scene.showsMap) paintRings(surface, scene, marks.nodes, width, 1 - marks.faded);
  if (focus) paintFocus(surface, scene, focus);
  if (selection) paintRings(surface, scene, selection, width + 1);
  if (lasso) {
    surface.path(polygon(lasso), { fill: scene.theme.text, alpha: 0.08 });
    surface.path(polygon(lasso), { stroke: scene.theme.text, alpha: 0.7 });
  }
}
