import { moduleColour } from "../palette.ts";
import { traceShape } from "../shapes.ts";
import { paintModuleMap } from "./moduleMap.ts";
import { paintNames } from "./names.ts";
import { paintOutlines } from "./outlines.ts";
import type { Scene } from "./scene.ts";
import type { Painting, Surface } from "./surface.ts";

export function paintNode(surface: Surface, scene: Scene, node: number, alpha: number): void {
  const fill = moduleColour(scene.colours, scene.modules?.[node] ?? 0);
  const radius = scene.radius(node);
  surface.path((pen) => traceShape(pen, scene.shape(node), scene.x(node), scene.y(node), radius), {
    fill,
    // A rim would hide the colour of a very small node.
    stroke: radius > 2.5 ? scene.theme.rims[fill] : undefined,
    width: Math.min(1.25, radius / 7),
    alpha,
  });
}

/** Everything above the links: outlines, nodes and names, or the map of modules. */
export function* paintNodes(surface: Surface, scene: Scene): Painting {
  if (scene.showsMap) {
    yield* paintModuleMap(surface, scene);
    return;
  }
  yield* paintOutlines(surface, scene);
  const visible = scene.order.filter(scene.inView);
  // Large nodes go first, so that none hides a small one.
  for (let index = 0; index < visible.length; index++) {
    paintNode(surface, scene, visible[index], scene.dimmed(visible[index]) ? 0.16 : 1);
    if (index % 150 === 149) yield;
  }
  yield* paintNames(surface, scene, visible);
}
