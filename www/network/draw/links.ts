import { isLight } from "../layout/size.ts";
import { moduleColour } from "../palette.ts";
import type { Pen } from "../shapes.ts";
import type { Graph } from "../types.ts";
import { type Diagram, FEW_NODES, pointOnScreen } from "./diagram.ts";
import { circle, type Paint, type Painting, polygon, type Surface, segment } from "./surface.ts";

/** More links than these in view are thinned evenly: they would only add grey. */
const MOST_LINKS = 30_000;
const MOST_LINKS_IN_DRAFT = 1000;
const SCAN = 20_000;

const usualWeights = new WeakMap<Graph, number>();

function usualWeight(graph: Graph): number {
  let usual = usualWeights.get(graph);
  if (usual === undefined) {
    usual = 0;
    for (let link = 0; link < graph.weights.length; link++) {
      usual += graph.weights[link] / graph.weights.length;
    }
    usualWeights.set(graph, usual);
  }
  return usual || 1;
}

export function linkWidth(diagram: Diagram, link: number): number {
  const { graph, usualRadius } = diagram;
  const weight = graph.weights[link] / usualWeight(graph);
  // Few nodes leave room for widths in proportion to the weights, which the eye can compare.
  if (graph.names.length <= FEW_NODES) {
    return Math.max(0.6, Math.min(5, 0.25 * usualRadius) * Math.min(3, weight));
  }
  const relative = weight ** 0.6;
  const usual = Math.max(0.6, Math.min(2.2, 0.15 * usualRadius + 0.1));
  return usual * Math.max(0.4, Math.min(5, relative));
}

export function paintLink(surface: Surface, diagram: Diagram, link: number, paint: Paint): void {
  const [source, target] = [diagram.graph.sources[link], diagram.graph.targets[link]];
  const [x1, y1, x2, y2] = [
    diagram.x(source),
    diagram.y(source),
    diagram.x(target),
    diagram.y(target),
  ];
  const radius = diagram.radius(target);
  if (source === target) {
    surface.path(circle(x1 + 0.8 * radius, y1 - 0.8 * radius, 0.8 * radius), paint);
    return;
  }
  const length = Math.hypot(x2 - x1, y2 - y1);
  const head = Math.min(9, 0.9 * diagram.usualRadius + 1) + 1.6 * (paint.width ?? 1);
  const tip = 1.2 * radius + 1;
  if (!diagram.directed || length < tip + head) {
    surface.path(segment(x1, y1, x2, y2), paint);
    return;
  }
  const [ux, uy] = [(x2 - x1) / length, (y2 - y1) / length];
  const [baseX, baseY] = [x2 - ux * (tip + head), y2 - uy * (tip + head)];
  surface.path(segment(x1, y1, baseX, baseY), paint);
  const corners = [
    [x2 - ux * tip, y2 - uy * tip],
    [baseX - 0.36 * head * uy, baseY + 0.36 * head * ux],
    [baseX + 0.36 * head * uy, baseY - 0.36 * head * ux],
  ];
  surface.path(polygon(corners), {
    fill: paint.stroke,
    alpha: Math.min(1, 1.7 * (paint.alpha ?? 1)),
  });
}

/** Links with an end in view; in a light network, all. */
function* linksInView(diagram: Diagram): Generator<void, number[]> {
  const { sources, targets } = diagram.graph;
  const all = isLight(diagram.graph);
  const seen = new Uint8Array(diagram.order.length).map((_, n) => Number(all || diagram.inView(n)));
  const links: number[] = [];
  for (let first = 0; first < sources.length; first += SCAN) {
    for (let link = first; link < Math.min(sources.length, first + SCAN); link++) {
      if (seen[sources[link]] || seen[targets[link]]) links.push(link);
    }
    yield;
  }
  return links;
}

/** The more of the picture the links would cover, the fainter each is. */
function opacityFor(diagram: Diagram, links: number[]): number {
  const { graph, width, height } = diagram;
  const stride = Math.ceil(links.length / 500);
  let ink = 0;
  for (let index = 0; index < links.length; index += stride) {
    const [a, b] = [graph.sources[links[index]], graph.targets[links[index]]];
    const length = Math.hypot(diagram.x(a) - diagram.x(b), diagram.y(a) - diagram.y(b));
    ink += stride * Math.min(length, width) * linkWidth(diagram, links[index]);
  }
  const cover = (ink * Math.min(1, MOST_LINKS / links.length)) / (width * height);
  return Math.max(0.04, Math.min(0.45, 0.11 / Math.sqrt(cover)));
}

function paintBackdrop(surface: Surface, diagram: Diagram): void {
  for (const points of diagram.backdrop ?? []) {
    const trace = (pen: Pen) => {
      for (const [at, [x, y]] of points.entries()) {
        pen[at ? "lineTo" : "moveTo"](...pointOnScreen(diagram, x, y));
      }
    };
    surface.path(trace, { stroke: diagram.theme.link, width: 0.8, alpha: 0.55 });
  }
}

/** In a light network a link inside a module takes its colour. Other links do not depend on η. */
export function* paintLinks(surface: Surface, diagram: Diagram): Painting {
  if (diagram.showsMap) return;
  const { graph, theme, colourBy = "module" } = diagram;
  const modules = colourBy === "module" ? diagram.modules : undefined;
  paintBackdrop(surface, diagram);
  const links = yield* linksInView(diagram);
  const tinted = isLight(graph);
  const [grey, strength] = tinted ? [theme.link, 0.9] : [theme.crowdedLink, 2];
  const most = diagram.draft ? MOST_LINKS_IN_DRAFT : MOST_LINKS;
  const stride = Math.max(1, links.length / most);
  const drawn = Math.min(links.length, most);
  const alpha = opacityFor(diagram, links);
  for (let index = 0; index < drawn; index++) {
    const link = links[Math.floor(index * stride)];
    const [source, target] = [graph.sources[link], graph.targets[link]];
    const module = tinted && modules?.[source] === modules?.[target] ? modules?.[source] : 0;
    const faded = tinted && (diagram.dimmed(source) || diagram.dimmed(target));
    paintLink(surface, diagram, link, {
      stroke: module ? moduleColour(diagram.colours, module) : grey,
      width: linkWidth(diagram, link),
      alpha: alpha * (module ? 1.6 : strength) * (faded ? 0.25 : 1),
    });
    if (index % 100 === 99) yield;
  }
}
