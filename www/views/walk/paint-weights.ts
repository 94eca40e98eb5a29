// Lights the links of some nodes, and writes each link's weight on it.
import { canvasSurface, circle, segment } from "../../network/draw/surface.ts";
import { DARK, LIGHT } from "../../network/draw/theme.ts";
import type { Graph, OverlayView } from "../../network/types.ts";

/** Shares of a link's length at which its weight may stand, the best first. */
const PLACES = [0.5, 0.4, 0.6, 0.3, 0.7];

type Point = [x: number, y: number];

/** `nodes` are names. */
export function paintWeights(
  context: CanvasRenderingContext2D,
  view: OverlayView,
  { names, sources, targets, weights }: Graph,
  nodes: readonly string[],
): void {
  const [surface, theme] = [canvasSurface(context), view.dark ? DARK : LIGHT];
  const links = [...sources.keys()].filter((link) =>
    [sources[link], targets[link]].some((end) => nodes.includes(names[end])),
  );
  if (links.length === 0) return;
  const heaviest = Math.max(...links.map((link) => weights[link]));
  const size = Math.max(12, view.radius(sources[links[0]]));
  const taken: Point[] = [];
  for (const link of links) {
    const [a, b] = [sources[link], targets[link]];
    const [dx, dy] = [view.x(b) - view.x(a), view.y(b) - view.y(a)];
    const length = Math.hypot(dx, dy) || Infinity;
    const at = (share: number): Point => [view.x(a) + share * dx, view.y(a) + share * dy];
    const line = segment(...at(view.radius(a) / length), ...at(1 - view.radius(b) / length));
    surface.path(line, { stroke: theme.accent, width: (0.45 * size * weights[link]) / heaviest });
    const isFree = ([x, y]: Point) =>
      taken.every(([u, v]) => Math.hypot(x - u, y - v) > 1.3 * size);
    taken.push(PLACES.map(at).find(isFree) ?? at(0.5));
  }
  for (const [index, [x, y]] of taken.entries()) {
    const text = String(Number(weights[links[index]].toPrecision(3)));
    const width = surface.measure(text, size);
    const radius = Math.max(0.62 * size, 0.6 * width);
    surface.path(circle(x, y, radius), { fill: theme.background, stroke: theme.accent });
    surface.text(text, x - width / 2, y + 0.05 * size, { size, colour: theme.text });
  }
}
