import { moduleColour } from "../palette.ts";
import { traceShape } from "../shapes.ts";
import type { Diagram } from "./diagram.ts";
import { paintModuleMap } from "./moduleMap.ts";
import { paintNames } from "./names.ts";
import { paintOutlines } from "./outlines.ts";
import type { Painting, Surface } from "./surface.ts";

export function paintNode(surface: Surface, diagram: Diagram, node: number, alpha: number): void {
  const fill = moduleColour(diagram.colours, diagram.modules?.[node] ?? 0);
  const radius = diagram.radius(node);
  surface.path(
    (pen) => traceShape(pen, diagram.shape(node), diagram.x(node), diagram.y(node), radius),
    {
      fill,
      // A rim would hide the colour of a very small node.
      stroke: radius > 2.5 ? diagram.theme.rims[fill] : undefined,
      width: Math.min(1.25, radius / 7),
      alpha,
    },
  );
}

/** Everything above the links: outlines, nodes and names, or the map of modules. */
export function* paintNodes(surface: Surface, diagram: Diagram): Painting {
  if (diagram.showsMap) {
    yield* paintModuleMap(surface, diagram);
    return;
  }
  yield* paintOutlines(surface, diagram);
  const visible = diagram.order.filter(diagram.inView);
  // Large nodes go first, so that none hides a small one.
  for (let index = 0; index < visible.length; index++) {
    paintNode(surface, diagram, visible[index], diagram.dimmed(visible[index]) ? 0.16 : 1);
    if (index % 150 === 149) yield;
  }
  yield* paintNames(surface, diagram, visible);
}
