// Which module a dragged node would join.
import { polygonContains, polygonHull } from "d3-polygon";
import { type Diagram, moduleAt } from "../draw/diagram.ts";

/** How far a module reaches beyond its nodes, as a share of the usual distance between nodes. */
const REACH = 0.4;

/** The module at a point on screen, or 0 on empty ground. The dragged node itself does not count. */
export function dropTarget(diagram: Diagram, dragged: number, x: number, y: number): number {
  const { discs, modules, order, room } = diagram;
  if (discs || !modules) return moduleAt(diagram, x, y);
  const others = Array.from(order).filter((node) => node !== dragged && modules[node] > 0);
  const gap = (node: number) =>
    Math.hypot(diagram.x(node) - x, diagram.y(node) - y) - diagram.radius(node);
  if (others.length === 0) return 0;
  const nearest = others.reduce((a, b) => (gap(b) < gap(a) ? b : a));
  if (gap(nearest) < REACH * room) return modules[nearest];
  const members = others.filter((node) => modules[node] === modules[nearest]);
  const hull = polygonHull(members.map((node) => [diagram.x(node), diagram.y(node)]));
  return hull && polygonContains(hull, [x, y]) ? modules[nearest] : 0;
}
