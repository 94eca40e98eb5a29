// Lights on the network what a codebook's words stand for, each with how often it is used.
import type { Graph, Modules, OverlayView } from "../../../network/types.ts";

/** More numbers than this would cover the network. */
const MOST_TAGS = 20;
/** How far an arrow runs beside its link, in the tags' font size. */
const ASIDE = 0.7;
/** Arrows and dots keep to this middle share of a link, clear of the names at its ends. */
const SPAN = 0.4;

export interface Lights {
  /** Marks both ends of each link, which are what a node's flow counts. */
  readonly ends?: boolean;
  readonly nodes: readonly { readonly node: number; readonly text: string }[];
  /** The steps into or out of a module. */
  readonly crossings: readonly Crossing[];
}

interface Crossing {
  readonly module: number;
  readonly enters: boolean;
  readonly colour: string;
  readonly text: string;
}

type Point = readonly [x: number, y: number];

interface Brush {
  readonly context: CanvasRenderingContext2D;
  readonly view: OverlayView;
  readonly size: number;
}

function tag({ context, size }: Brush, text: string, [x, y]: Point): void {
  const style = getComputedStyle(context.canvas);
  const half = context.measureText(text).width / 2 + 2;
  const within = (at: number, room: number, end: number) =>
    Math.max(room, Math.min(end - room, at));
  const at = [
    within(x, half, context.canvas.clientWidth),
    within(y, 0.6 * size, context.canvas.clientHeight),
  ] as const;
  [context.strokeStyle, context.lineWidth] = [style.getPropertyValue("--background"), size / 3];
  context.strokeText(text, ...at);
  context.fillStyle = style.getPropertyValue("--accent");
  context.fillText(text, ...at);
}

/** The point `gap` beyond the edge of `from` on the way to `to`, and `aside` to the left of it. */
function along({ view }: Brush, from: number, to: number, gap: number, aside = 0): Point {
  const angle = Math.atan2(view.y(to) - view.y(from), view.x(to) - view.x(from));
  const [cos, sin, far] = [Math.cos(angle), Math.sin(angle), view.radius(from) + gap];
  return [view.x(from) + far * cos + aside * sin, view.y(from) + far * sin - aside * cos];
}

/** From the edge of `node` to the middle part of its link with `other`. */
function gapOf({ view, size }: Brush, node: number, other: number): number {
  const length = Math.hypot(view.x(other) - view.x(node), view.y(other) - view.y(node));
  return Math.max(0.4 * size, ((1 - SPAN) / 2) * length - view.radius(node));
}

function arrow(brush: Brush, from: number, to: number, colour: string): void {
  const { context, size } = brush;
  const tip = (back: number, wide = 0) =>
    along(brush, to, from, gapOf(brush, to, from) + back * size, (wide - ASIDE) * size);
  [context.strokeStyle, context.lineWidth] = [colour, size / 5];
  context.beginPath();
  context.moveTo(...along(brush, from, to, gapOf(brush, from, to), ASIDE * size));
  context.lineTo(...tip(0));
  context.moveTo(...tip(0.6, 0.35));
  context.lineTo(...tip(0));
  context.lineTo(...tip(0.6, -0.35));
  context.stroke();
}

function paintCrossing(brush: Brush, steps: readonly Point[], modules: Modules, of: Crossing) {
  const { view, size } = brush;
  const crossing = steps.filter(
    ([from, to]) => modules[from] !== modules[to] && modules[of.enters ? to : from] === of.module,
  );
  for (const [from, to] of crossing) arrow(brush, from, to, of.colour);
  if (crossing.length === 0) return;
  const [from, to] = crossing[0];
  const length = Math.hypot(view.x(to) - view.x(from), view.y(to) - view.y(from));
  tag(brush, of.text, along(brush, from, to, length / 2 - view.radius(from), (ASIDE + 1.2) * size));
}

/** `steps` are the ways in which the links can be walked. */
export function paintTerm(
  context: CanvasRenderingContext2D,
  view: OverlayView,
  { graph, directed, modules }: { graph: Graph; directed: boolean; modules?: Modules },
  { ends, nodes, crossings }: Lights,
): void {
  if (nodes.length + crossings.length > MOST_TAGS) return;
  const style = getComputedStyle(context.canvas);
  const size = 1.1 * Number.parseFloat(style.fontSize);
  const brush = { context, view, size };
  context.font = `600 ${size}px system-ui, sans-serif`;
  [context.textAlign, context.textBaseline] = ["center", "middle"];
  context.lineCap = context.lineJoin = "round";
  const steps = Array.from(graph.sources, (source, link): Point => [source, graph.targets[link]]);
  if (!directed) steps.push(...steps.map(([from, to]): Point => [to, from]));
  context.fillStyle = style.getPropertyValue("--accent");
  for (const [from, to] of ends ? steps : []) {
    context.beginPath();
    context.arc(...along(brush, to, from, gapOf(brush, to, from)), size / 4, 0, 2 * Math.PI);
    context.fill();
  }
  for (const each of crossings) if (modules) paintCrossing(brush, steps, modules, each);
  const middle = context.canvas.clientHeight / 2;
  for (const { node, text } of nodes) {
    const side = view.y(node) > middle + size ? 1 : -1;
    tag(brush, text, [view.x(node), view.y(node) + side * (1.2 * view.radius(node) + 0.8 * size)]);
  }
}
