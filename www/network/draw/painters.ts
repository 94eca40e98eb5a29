// The layers of any picture, most urgent first. A light network has no map, and so loads none of this.
import type { Diagram } from "./diagram.ts";
import { paintLinks } from "./links.ts";
import { paintMarks } from "./marks.ts";
import { paintModuleMap } from "./moduleMap.ts";
import { paintNodes } from "./nodes.ts";
import type { Painting, Surface } from "./surface.ts";

export const PAINTERS = {
  nodes: (surface: Surface, diagram: Diagram): Painting =>
    (diagram.showsMap ? paintModuleMap : paintNodes)(surface, diagram),
  marks: paintMarks,
  links: paintLinks,
};

export type LayerName = keyof typeof PAINTERS;
