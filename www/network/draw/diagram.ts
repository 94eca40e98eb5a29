import { type Bounds, RADIUS_SHARE, sizeOf, spacingOf } from "../layout/bounds.ts";
import { isLarge } from "../layout/layout.ts";
import type { NetworkProps } from "../props.ts";
import { shapesOf } from "../shapes.ts";
import type { Camera, Graph } from "../types.ts";
import type { Theme } from "./theme.ts";

export type Content = Pick<
  NetworkProps,
  "graph" | "directed" | "flow" | "modules" | "colours" | "shapes" | "litModule"
>;

export interface View {
  readonly positions: Float32Array;
  readonly bounds: Bounds;
  readonly camera: Camera;
  readonly width: number;
  readonly height: number;
  /** How much larger than usual names and marks are drawn, as for a projector. */
  readonly magnified: number;
  readonly theme: Theme;
  /** Things are moving, so speed counts for more than detail. */
  readonly draft: boolean;
  /** Partitions follow each other too fast to outline each. */
  readonly hurried: boolean;
  /** A large network shows its modules until there is room for its nodes. */
  readonly preferMap: boolean;
}

/** Everything that one picture shows. It never changes, so it can be painted over many frames. */
export interface Diagram extends Content, View {
  /** Nodes by falling flow. */
  readonly order: Uint32Array;
  /** The usual distance between nodes, in layout units. */
  readonly spacing: number;
  readonly usualRadius: number;
  readonly fontSize: number;
  readonly showsMap: boolean;
  x(node: number): number;
  y(node: number): number;
  radius(node: number): number;
  shape(node: number): number;
  inView(node: number): boolean;
  dimmed(node: number): boolean;
}

/** The map opens into nodes once they are this many pixels apart. */
export const OPEN_SPACING = 17;

/** So few nodes leave room to draw them for the back of a lecture hall. */
export const FEW_NODES = 20;

const rankings = new WeakMap<object, { sizes: Float32Array; order: Uint32Array }>();

function rank(graph: Graph, flow: Float64Array | undefined) {
  const known = rankings.get(flow ?? graph);
  if (known) return known;
  const count = graph.names.length;
  const sizes = new Float32Array(count).map((_, node) => sizeOf(flow ? flow[node] * count : 1));
  const order = new Uint32Array(count).map((_, node) => node);
  if (flow) order.sort((a, b) => flow[b] - flow[a] || a - b);
  rankings.set(flow ?? graph, { sizes, order });
  return { sizes, order };
}

/** Draws little enough to be painted whole in every frame. */
export function isLight(graph: Graph): boolean {
  return graph.names.length <= 300 && graph.sources.length <= 1000;
}

export function diagramOf(content: Content, view: View): Diagram {
  const { graph, modules, litModule, shapes } = content;
  const { positions, camera, width, height, magnified } = view;
  const { sizes, order } = rank(graph, content.flow);
  const large = isLarge(graph);
  const spacing = spacingOf(view.bounds, graph.names.length);
  const room = spacing * Math.sqrt(camera.kx * camera.ky);
  // Past a comfortable size nodes grow slowly, so that zooming in makes room between them.
  const natural = room * RADIUS_SHARE * (large ? 1.45 : 1);
  const few = graph.names.length <= FEW_NODES;
  const across = few ? 30 : graph.names.length > 150 ? 105 : 55;
  const comfortable = Math.max(6, Math.min(width, height) / across);
  const grown = natural > comfortable ? comfortable * (natural / comfortable) ** 0.3 : natural;
  // Marks grow less than names, since the room between nodes stays the same.
  const usualRadius =
    Math.max(large ? 0.9 : 2, Math.min(grown, 3 * comfortable)) * Math.sqrt(magnified);
  const shapeOfLabel = shapes && shapesOf(shapes).ofLabel;
  const x = (node: number) => camera.x + camera.kx * positions[2 * node];
  const y = (node: number) => camera.y + camera.ky * positions[2 * node + 1];
  const lettering = Math.sqrt(width * height) / (few ? 22 : order.length > 40 ? 62 : 52);
  const margin = 4 * usualRadius;
  return {
    ...content,
    ...view,
    order,
    spacing,
    usualRadius,
    fontSize: Math.round(magnified * Math.max(11, Math.min(few ? 30 : 20, lettering))),
    showsMap: large && view.preferMap && modules !== undefined && room < OPEN_SPACING,
    x,
    y,
    // A large network's nodes sit evenly in rings, so their sizes must differ less.
    radius: (node) => usualRadius * (large ? Math.sqrt(sizes[node]) : sizes[node]),
    shape: (node) => (shapes && shapeOfLabel ? shapeOfLabel[shapes.labels[node]] : 0),
    inView: (node) =>
      Math.abs(x(node) - width / 2) < width / 2 + margin &&
      Math.abs(y(node) - height / 2) < height / 2 + margin,
    dimmed: (node) => Boolean(litModule) && modules?.[node] !== litModule,
  };
}

/** The node whose edge is nearest to a point on screen, if it is within `slack` pixels. */
export function nodeAt(diagram: Diagram, x: number, y: number, slack: number): number | undefined {
  let found: number | undefined;
  let nearest = slack;
  for (let node = 0; node < diagram.order.length; node++) {
    const [dx, dy] = [diagram.x(node) - x, diagram.y(node) - y];
    const gap = Math.sqrt(dx * dx + dy * dy) - diagram.radius(node);
    if (gap < nearest) [found, nearest] = [node, gap];
  }
  return found;
}
