import { moduleColour } from "../palette.ts";
import type { Graph } from "../types.ts";
import { isLight, type Scene } from "./scene.ts";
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

export function linkWidth(scene: Scene, link: number): number {
  const relative = (scene.graph.weights[link] / usualWeight(scene.graph)) ** 0.6;
  const usual = Math.max(0.6, Math.min(2.2, 0.15 * scene.usualRadius + 0.1));
  return usual * Math.max(0.4, Math.min(5, relative));
}

export function paintLink(surface: Surface, scene: Scene, link: number, paint: Paint): void {
  const [source, target] = [scene.graph.sources[link], scene.graph.targets[link]];
  const [x1, y1, x2, y2] = [scene.x(source), scene.y(source), scene.x(target), scene.y(target)];
  const radius = scene.radius(target);
  if (source === target) {
    surface.path(circle(x1 + 0.8 * radius, y1 - 0.8 * radius, 0.8 * radius), paint);
    return;
  }
  const length = Math.hypot(x2 - x1, y2 - y1);
  const head = Math.min(9, 0.9 * scene.usualRadius + 1) + 1.6 * (paint.width ?? 1);
  const tip = 1.2 * radius + 1;
  if (!scene.directed || length < tip + head) {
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
function* linksInView(scene: Scene): Generator<void, number[]> {
  const { sources, targets } = scene.graph;
  const all = isLight(scene.graph);
  const seen = new Uint8Array(scene.order.length).map((_, n) => Number(all || scene.inView(n)));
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
function opacityFor(scene: Scene, links: number[]): number {
  const { graph, width, height } = scene;
  const stride = Math.ceil(links.length / 500);
  let ink = 0;
  for (let index = 0; index < links.length; index += stride) {
    const [a, b] = [graph.sources[links[index]], graph.targets[links[index]]];
    const length = Math.hypot(scene.x(a) - scene.x(b), scene.y(a) - scene.y(b));
    ink += stride * Math.min(length, width) * linkWidth(scene, links[index]);
  }
  const cover = (ink * Math.min(1, MOST_LINKS / links.length)) / (width * height);
  return Math.max(0.04, Math.min(0.45, 0.11 / Math.sqrt(cover)));
}

/** In a light network a link inside a module takes its colour. Other links do not depend on η. */
export function* paintLinks(surface: Surface, scene: Scene): Painting {
  if (scene.showsMap) return;
  const { graph, modules, theme } = scene;
  const links = yield* linksInView(scene);
  const tinted = isLight(graph);
  const [grey, strength] = tinted ? [theme.link, 0.9] : [theme.crowdedLink, 2];
  const most = scene.draft ? MOST_LINKS_IN_DRAFT : MOST_LINKS;
  const stride = Math.max(1, links.length / most);
  const drawn = Math.min(links.length, most);
  const alpha = opacityFor(scene, links);
  for (let index = 0; index < drawn; index++) {
    const link = links[Math.floor(index * stride)];
    const [source, target] = [graph.sources[link], graph.targets[link]];
    const module = tinted && modules?.[source] === modules?.[target] ? modules?.[source] : 0;
    const faded = tinted && (scene.dimmed(source) || scene.dimmed(target));
    paintLink(surface, scene, link, {
      stroke: module ? moduleColour(scene.colours, module) : grey,
      width: linkWidth(scene, link),
      alpha: alpha * (module ? 1.6 : strength) * (faded ? 0.25 : 1),
    });
    if (index % 20 === 19) yield;
  }
}
