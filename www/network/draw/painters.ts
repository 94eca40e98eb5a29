// The layers of any picture, most urgent first. A light, gathered network loads none of this.
import type { Diagram } from "./diagram.ts";
import { paintLinks } from "./links.ts";
import { paintMarks } from "./marks.ts";
import { paintModuleMap } from "./moduleMap.ts";
import { paintNodes } from "./nodes.ts";
import { paintRegionOutlines } from "./regionOutlines.ts";
import type { Painting, Surface } from "./surface.ts";

export const PAINTERS = {
  *nodes(surface: Surface, diagram: Diagram): Painting {
    if (diagram.showsMap) return yield* paintModuleMap(surface, diagram);
    yield* paintRegionOutlines(surface, diagram);
    yield* paintNodes(surface, diagram);
  },
  marks: paintMarks,
  links: paintLinks,
};

export type LayerName = keyof typeof PAINTERS;
