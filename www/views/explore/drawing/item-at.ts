// What is at a point of the canvas.
import { least } from "d3-array";
import type { Diagram } from "../../../network/draw/diagram.ts";
import type { DrawnLink, Point } from "../../../state/drawing/drawn-network.ts";
import { drawn } from "../../../state/drawing/versions.ts";
import { type Item, links } from "./tool-state.ts";

/** From pixels to the sheet. */
export function onSheet({ camera }: Diagram, [x, y]: readonly [number, number]): Point {
  return { x: (x - camera.x) / camera.kx, y: (y - camera.y) / camera.ky };
}

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

function distanceToLine(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return distance(point, { x: from.x + share * dx, y: from.y + share * dy });
}

/** It reads the drawing, since the diagram may be a frame behind. `slack` is in pixels. */
export function nodeNear(diagram: Diagram, point: Point, slack: number): number | undefined {
  const nodes = drawn.peek()?.nodes ?? [];
  const gap = (node: number) =>
    diagram.camera.kx * distance(point, nodes[node]) -
    Math.max(diagram.radius(node) || 0, diagram.usualRadius);
  const nearest = least(nodes.keys(), gap);
  return nearest !== undefined && gap(nearest) < slack ? nearest : undefined;
}

export function itemNear(diagram: Diagram, point: Point, slack: number): Item | undefined {
  const nodes = drawn.peek()?.nodes ?? [];
  const isNear = ({ source, target }: DrawnLink) =>
    diagram.camera.kx * distanceToLine(point, nodes[source], nodes[target]) < slack;
  // Of two opposite links, the one whose arrow is nearer.
  const rank = ({ source, target }: DrawnLink) =>
    distanceToLine(point, nodes[source], nodes[target]) + 1e-6 * distance(point, nodes[target]);
  return nodeNear(diagram, point, slack) ?? least(links.peek().filter(isNear), rank);
}
