// The names that the user gave to modules, on tags that cannot be taken for a node's name.
import { isWithin } from "../hierarchy.ts";
import { moduleColour } from "../palette.ts";
import type { Diagram, OnScreen } from "./diagram.ts";
import type { Box } from "./occupancy.ts";
import { polygon, type Surface } from "./surface.ts";

interface Tag {
  readonly module: number;
  readonly text: string;
  readonly box: Box;
}

const overlaps = (a: Box, b: Box) =>
  a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];

/** Each tag goes above or below its module, whichever hides less. */
export function placeTags(diagram: Diagram, measure: Surface["measure"]): Tag[] {
  const { modules, parents, givenNames, fontSize, x, y, radius } = diagram;
  if (!modules || !givenNames) return [];
  const visible = diagram.order.filter(diagram.inView);
  const tags: Tag[] = [];
  for (const [module, text] of givenNames) {
    const members = visible.filter((node) => isWithin(parents, modules[node], module));
    if (members.length === 0) continue;
    const [width, height] = [measure(text, fontSize) + 0.8 * fontSize, 1.5 * fontSize];
    const middle = members.reduce((sum, node) => sum + x(node), 0) / members.length;
    const [above, below] = [-1, 1].map((side): Box => {
      const last = members.reduce((a, b) => (side * y(b) > side * y(a) ? b : a));
      const centre = y(last) + side * (1.4 * radius(last) + 0.6 * height);
      const left = (diagram.discs ? middle : x(last)) - width / 2;
      return [
        Math.max(1, Math.min(diagram.width - width - 1, left)),
        Math.max(diagram.headroom, Math.min(diagram.height - height - 1, centre - height / 2)),
        width,
        height,
      ];
    });
    const hidden = (box: Box) =>
      visible.filter((node) => overlaps(box, [x(node), y(node), 0, 0])).length +
      visible.length * tags.filter((tag) => overlaps(box, tag.box)).length;
    tags.push({ module, text, box: hidden(below) < hidden(above) ? below : above });
  }
  return tags;
}

/** Circles that cover a tag, for the names of nodes to keep clear of. */
export function tagMarks({ box: [left, top, width, height] }: Tag): OnScreen[] {
  const steps = Math.max(1, Math.ceil((2 * (width - height)) / height));
  return Array.from({ length: steps + 1 }, (_, step) => [
    left + height / 2 + ((width - height) * step) / steps,
    top + height / 2,
    height / 2,
  ]);
}

export function paintTags(surface: Surface, diagram: Diagram): void {
  const { theme, fontSize: size, colourBy = "module" } = diagram;
  for (const { module, text, box } of placeTags(diagram, surface.measure)) {
    const [left, top, width, height] = box;
    const corners = [0, 1, 3, 2].map((at) => [left + (at & 1) * width, top + (at >> 1) * height]);
    const stroke = colourBy === "module" ? moduleColour(diagram.colours, module) : theme.text;
    surface.path(polygon(corners), { fill: theme.background, stroke, width: size / 6 });
    surface.text(text, left + 0.4 * size, top + height / 2, { size, colour: theme.text });
  }
}
