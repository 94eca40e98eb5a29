// Sets each code's message and codebooks as text, for a picture.
import { shorten } from "../../../network/draw/names.ts";
import { polygon, type Surface } from "../../../network/draw/surface.ts";
import { LIGHT } from "../../../network/draw/theme.ts";
import { moduleColour } from "../../../network/palette.ts";
import type { Figure } from "../../../network/picture/figure.ts";
import { booksOf, meaningText, moduleOf, ownKinds, wordsWritten } from "../books.ts";
import type { Code } from "../codes.ts";
import type { Moment } from "../player.ts";

const [MARGIN, LINE, GAP] = [28, 26, 14];
const [TITLE_SIZE, SIZE] = [21, 17];
const LONGEST_NAME = 30;
const MOST_STEPS = 12;

/** A word of bits on its module's colour under what it stands for. */
interface Item {
  readonly text: string;
  readonly bits: string;
  readonly colour: string;
}

interface Row {
  readonly title: string;
  /** A row without items is a heading. */
  readonly items?: readonly Item[];
}

function rowsOf(code: Code, moment: Moment): Row[] {
  const itemOf = ({ meaning, bits }: Moment["walk"]["words"][number]): Item => {
    const module = moduleOf(meaning);
    const colour = module ? moduleColour(moment.colours, module) : LIGHT.stayed;
    return { text: shorten(meaningText(meaning, moment), LONGEST_NAME), bits, colour };
  };
  const steps = moment.recent.slice(-MOST_STEPS);
  const message = {
    title: steps.length < moment.taken ? `Last ${steps.length} steps` : "Message",
    items: steps.flatMap((step) => wordsWritten(code, step, moment)).map(itemOf),
  };
  const books = booksOf(ownKinds(code), moment).map(({ title, words }) => ({
    title: shorten(title, LONGEST_NAME),
    items: words.map(itemOf),
  }));
  const added = code.writes.includes("label") ? ": the codebooks of Modules, and these" : "";
  return [{ title: code.title + added }, ...books, ...(steps.length > 0 ? [message] : [])];
}

const rectangle = (left: number, top: number, right: number, bottom: number) =>
  polygon([0, 1, 3, 2].map((at) => [at & 1 ? right : left, at >> 1 ? bottom : top]));

function paintItem(surface: Surface, { text, bits, colour }: Item, x: number, y: number) {
  const word = bits || "no bits";
  const [right, top, bottom] = [
    x + surface.measure(word, SIZE) + 4,
    y + 0.5 * LINE,
    y + 1.4 * LINE,
  ];
  surface.path(rectangle(x - 4, top, right, bottom), { fill: colour, alpha: 0.3 });
  surface.text(text, x, y, { size: SIZE, colour: LIGHT.text });
  surface.text(word, x, (top + bottom) / 2, { size: SIZE, colour: LIGHT.text });
}

/** The figure `above`, made taller to hold the codes. */
export function codesFigure(
  codes: readonly Code[],
  moment: Moment,
  above: Figure,
  measure: Surface["measure"],
): Figure {
  const { width, height: top } = above;
  const rows = codes.flatMap((code) => rowsOf(code, moment));
  const titles = rows.map(({ title, items }) => (items ? measure(title, SIZE) : 0));
  const indent = MARGIN + Math.max(...titles) + 2 * GAP;
  const strokes: ((surface: Surface) => void)[] = [];
  let y = top;
  for (const { title, items } of rows) {
    y += items ? LINE : LINE + GAP;
    const [titleY, size] = [y, items ? SIZE : TITLE_SIZE];
    strokes.push((surface) => surface.text(title, MARGIN, titleY, { size, colour: LIGHT.text }));
    let x = indent;
    for (const item of items ?? []) {
      const across = Math.max(measure(item.text, SIZE), measure(item.bits || "no bits", SIZE));
      if (x + across > width - MARGIN) [x, y] = [indent, y + 2.3 * LINE];
      const place = [x, y] as const;
      strokes.push((surface) => paintItem(surface, item, ...place));
      x += across + 1.5 * GAP;
    }
    y += items ? 1.5 * LINE : GAP;
  }
  const height = Math.ceil(y + MARGIN);
  return {
    width,
    height,
    *paint(surface) {
      surface.path(rectangle(0, 0, width, height), { fill: LIGHT.background });
      yield* above.paint(surface);
      for (const stroke of strokes) stroke(surface);
    },
  };
}
