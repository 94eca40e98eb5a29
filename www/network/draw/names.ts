import { type Diagram, FEW_NODES } from "./diagram.ts";
import { type Box, Occupancy } from "./occupancy.ts";
import type { Painting, Surface } from "./surface.ts";

const LONGEST_NAME = 26;
/** With more nodes than this in view, only those with most flow are offered a name. */
const CROWD = 160;
const NAMED_IN_CROWD = 40;
/** Square pixels of picture for each name, so that a phone shows a network and not a word cloud. */
const AREA_PER_NAME = 6500;

export function shorten(name: string): string {
  const letters = [...name.slice(0, 2 * LONGEST_NAME + 2)];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

/** Places for a name around its node, best first. */
function placesAround(x: number, y: number, reach: number, width: number, height: number): Box[] {
  const [right, left] = [x + reach, x - reach - width];
  const corners = [
    [right, y - height / 2],
    [left, y - height / 2],
    [x - width / 2, y - reach - height],
    [x - width / 2, y + reach],
    [right, y - height - reach / 3],
    [right, y + reach / 3],
    [left, y - height - reach / 3],
    [left, y + reach / 3],
  ];
  return corners.map(([boxX, boxY]) => [boxX, boxY, width, height]);
}

/** Names nodes by falling flow, wherever a name covers no node and no other name. */
export function* paintNames(surface: Surface, diagram: Diagram, visible: Uint32Array): Painting {
  const { theme, fontSize } = diagram;
  const lit = visible.filter((node) => !diagram.dimmed(node));
  const occupancy = new Occupancy(diagram.width, diagram.height);
  for (let index = 0; index < lit.length; index++) {
    const [node, half] = [lit[index], diagram.radius(lit[index])];
    occupancy.take([diagram.x(node) - half, diagram.y(node) - half, 2 * half, 2 * half]);
    if (index % 2000 === 1999) yield;
  }
  const most = Math.min(
    lit.length > CROWD ? NAMED_IN_CROWD : CROWD,
    Math.max(
      FEW_NODES,
      (diagram.width * diagram.height) / (AREA_PER_NAME * diagram.magnified ** 2),
    ),
  );
  for (const node of lit.subarray(0, Math.ceil(most))) {
    const name = shorten(diagram.graph.names[node]);
    const radius = diagram.radius(node);
    const size =
      radius > 1.25 * diagram.usualRadius
        ? fontSize
        : Math.max(11 * diagram.magnified, fontSize - 2);
    const width = surface.measure(name, size);
    const places = placesAround(diagram.x(node), diagram.y(node), 1.1 * radius + 5, width, size);
    const place = places.find((box) => occupancy.claim(box));
    if (!place) continue;
    const lettering = { size, colour: theme.text, halo: theme.background };
    surface.text(name, place[0], place[1] + size / 2, lettering);
    yield;
  }
}
