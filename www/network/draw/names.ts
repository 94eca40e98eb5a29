import { memoLast } from "../memo.ts";
import { ALWAYS_NAMED } from "../ranking.ts";
import type { Caption, Graph, TextBox } from "../types.ts";
import { type Diagram, diagramOf, FEW_NODES, type OnScreen, pointOnScreen } from "./diagram.ts";
import { paintTags, placeTags, tagMarks } from "./moduleTags.ts";
import { leaderOf, type PlacedName, placeNames } from "./namePlaces.ts";
import { circle, type Painting, polygon, type Surface, segment } from "./surface.ts";

const LONGEST_NAME = 26;
/** With more nodes than this in view, only those with most flow are offered a name. */
const CROWD = 160;
const NAMED_IN_CROWD = 30;
/** Square pixels of picture for each name, so that a phone shows a network and not a word cloud. */
const AREA_PER_NAME = 6500;

/** In a picture of several parts, nodes are named once they are this many pixels apart. */
const NAMED_IN_PARTS = 48;

export function shorten(name: string, longest = LONGEST_NAME): string {
  const letters = [...name.slice(0, 2 * longest + 2)];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join("")}…` : name;
}

/** Corners, and the ring of a node that moved, reach past its radius. */
const markOf = (diagram: Diagram, node: number): OnScreen => [
  diagram.x(node),
  diagram.y(node),
  1.25 * diagram.radius(node),
];

/** The names of nodes by falling flow, placed around where the nodes are heading. */
export function namesOf(moving: Diagram, measure: Surface["measure"]) {
  const diagram = diagramOf({ ...moving.source, positions: moving.destination });
  const { fontSize, magnified, width, height } = diagram;
  const lit = [...diagram.order.filter((node) => diagram.inView(node) && !diagram.dimmed(node))];
  // A dimmed node gets no name, but one beside it would still seem to be its own.
  const dimmed = diagram.order.filter((node) => diagram.inView(node) && diagram.dimmed(node));
  const room = (width * height) / (AREA_PER_NAME * magnified ** 2);
  const most = Math.min(lit.length > CROWD ? NAMED_IN_CROWD : CROWD, Math.max(FEW_NODES, room));
  // On a grid, say, no node leads, and lines to ten of them would single them out for nothing.
  const { flow } = diagram;
  const leads = (node: number) =>
    !flow ||
    lit.length <= 2 * ALWAYS_NAMED ||
    flow[node] > flow[lit[2 * ALWAYS_NAMED]] * (1 + 1e-9);
  // A small picture gets fewer lines to names, which would otherwise cover it.
  const mostLed = room < ALWAYS_NAMED ? 0 : Math.min(ALWAYS_NAMED, room / 3);
  const requests = lit.slice(0, Math.ceil(most)).map((node, mark) => {
    const text = shorten(diagram.graph.names[node]);
    const always = (mark < mostLed && leads(node)) || diagram.order.length <= FEW_NODES;
    const size = always ? fontSize : Math.max(11 * magnified, fontSize - 2);
    return { mark, text, size, width: measure(text, size), always };
  });
  const marks = [...lit, ...dimmed].map((node) => markOf(diagram, node));
  marks.push(...placeTags(diagram, measure).flatMap(tagMarks));
  return placeNames(marks, requests, diagram).map((name) => ({ node: lit[name.mark], name }));
}

/** Holds the last places, which serve while nodes glide and while only their colours change. */
const placesFor = memoLast((_graph: Graph, ..._inputs: unknown[]) => ({
  names: undefined as ReturnType<typeof namesOf> | undefined,
}));

function placedNames(diagram: Diagram, measure: Surface["measure"]) {
  const { graph, flow, destination, camera, width, height, magnified, litModule } = diagram;
  const known = placesFor(
    graph,
    ...[flow, destination, destination === diagram.positions, width, height, magnified],
    ...[...Object.values(camera), diagram.headroom, diagram.shapes, diagram.litLabel],
    ...[litModule, litModule && diagram.modules, diagram.givenNames],
  );
  known.names ??= namesOf(diagram, measure);
  return known.names;
}

export function nameBoxes(diagram: Diagram, measure: Surface["measure"]): TextBox[] {
  return placedNames(diagram, measure).map(({ node, name }) => [
    diagram.x(node) + name.left,
    diagram.y(node) + name.top,
    name.width,
    name.size,
  ]);
}

export function paintName(surface: Surface, diagram: Diagram, name: PlacedName, mark: OnScreen) {
  const { text: colour, background } = diagram.theme;
  const { text, size, width } = name;
  const [left, top] = [mark[0] + name.left, mark[1] + name.top];
  if (name.led) {
    const line = leaderOf(mark, [left, top, width, size]);
    const thickness = Math.sqrt(diagram.magnified);
    surface.path(segment(...line), { stroke: background, width: 3 * thickness, alpha: 0.7 });
    surface.path(segment(...line), { stroke: colour, width: 1.2 * thickness });
    surface.path(circle(line[0], line[1], Math.min(2 * thickness, 1 + mark[2] / 2)), {
      fill: colour,
    });
  }
  if (name.covers) {
    const [xs, ys] = [
      [left - 2, left + width + 2],
      [top - 1, top + size + 1],
    ];
    const plate = polygon([0, 1, 3, 2].map((corner) => [xs[corner & 1], ys[corner >> 1]]));
    surface.path(plate, { fill: background, alpha: 0.88 });
  }
  surface.text(text, left, top + size / 2, { size, colour, halo: background });
}

function paintCaptions(surface: Surface, diagram: Diagram, captions: readonly Caption[]): void {
  const size = Math.round(14 * diagram.magnified);
  for (const caption of captions) {
    const letters = Math.floor((caption.width * diagram.camera.kx) / (0.55 * size));
    if (letters < 3) return;
    const [text, [x, y]] = [
      shorten(caption.text, letters),
      pointOnScreen(diagram, caption.x, caption.y),
    ];
    const { text: colour, background: halo } = diagram.theme;
    surface.text(text, x - surface.measure(text, size) / 2, y - 0.65 * size, {
      size,
      colour,
      halo,
    });
  }
}

export function* paintNames(surface: Surface, diagram: Diagram): Painting {
  if (diagram.captions) {
    paintCaptions(surface, diagram, diagram.captions);
    if (diagram.room < NAMED_IN_PARTS) return;
  }
  for (const { node, name } of placedNames(diagram, surface.measure)) {
    // A line that stopped at the edge of a triangle’s circle would seem to point between nodes.
    paintName(surface, diagram, name, [
      diagram.x(node),
      diagram.y(node),
      0.3 * diagram.radius(node),
    ]);
  }
  paintTags(surface, diagram);
  yield;
}
