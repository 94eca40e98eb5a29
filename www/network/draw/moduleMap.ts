import { isWithin } from "../hierarchy.ts";
import { ALWAYS_NAMED } from "../ranking.ts";
import { type Diagram, discOnScreen, touchesView } from "./diagram.ts";
import { mapOf, openLevels } from "./mapDiscs.ts";
import { placeNames } from "./namePlaces.ts";
import { paintName, shorten } from "./names.ts";
import { paintGround } from "./outlines.ts";
import { paintPie, slicesOf } from "./pies.ts";
import { roadsOf } from "./roads.ts";
import { circle, type Painting, type Surface, segment } from "./surface.ts";

const MOST_NAMES = 24;

/** The outlines of the modules that have opened, around the discs that they hold. */
function paintOpened(surface: Surface, diagram: Diagram): void {
  const { discs } = diagram;
  if (!discs) return;
  const levels = openLevels(diagram);
  const closed = new Set(levels.pop());
  for (const module of new Set(levels.flatMap((level) => [...new Set(level)]))) {
    const disc = discOnScreen(diagram, discs, module);
    if (closed.has(module) || !touchesView(diagram, disc)) continue;
    paintGround(surface, diagram, module, circle(...disc));
  }
}

/** A disc for each module, with area for its number of nodes and slices for its labels. */
export function* paintModuleMap(surface: Surface, diagram: Diagram): Painting {
  const { graph, theme, litModule = 0, parents, fontSize: size } = diagram;
  const { modules, discs, onScreen } = mapOf(diagram);
  if (parents?.length) paintOpened(surface, diagram);
  const roads = roadsOf(discs, graph, modules);
  for (const { from, to, weight } of roads) {
    const [[x1, y1], [x2, y2]] = [onScreen(from), onScreen(to)];
    const paint = { stroke: theme.link, width: 0.5 + 7 * Math.sqrt(weight / roads[0].weight) };
    surface.path(segment(x1, y1, x2, y2), { ...paint, alpha: 0.25 });
  }
  yield;
  const visible = discs.filter((disc) => touchesView(diagram, onScreen(disc)));
  const marks = visible.map(onScreen);
  const isLit = (module: number) =>
    !litModule || isWithin(parents, module, litModule) || isWithin(parents, litModule, module);
  const written: (string | undefined)[] = [];
  for (const [index, disc] of visible.entries()) {
    const slices = slicesOf(diagram, modules, disc);
    written.push(paintPie(surface, diagram, marks[index], slices, !isLit(disc.module)));
    if (index % 200 === 199) yield;
  }
  // Names would jump about among discs that are on their way.
  if (diagram.positions !== diagram.destination) return;
  const named = [...visible.keys()].filter((mark) => isLit(visible[mark].module));
  const requests = named.slice(0, MOST_NAMES).map((mark, rank) => {
    const { module, hub } = visible[mark];
    const text = shorten(diagram.moduleNames?.[module] ?? graph.names[hub]);
    return { mark, text, size, width: surface.measure(text, size), always: rank < ALWAYS_NAMED };
  });
  // A disc that is called by the label written on it needs no second name.
  const needed = requests.filter(({ mark, text }) => !`${text} `.startsWith(`${written[mark]} `));
  for (const name of placeNames(marks, needed, diagram)) {
    // On another disc it would be read as that one's label.
    if (!name.covers) paintName(surface, diagram, name, marks[name.mark]);
  }
}
