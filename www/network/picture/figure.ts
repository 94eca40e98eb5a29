import { fitCamera } from "../camera.ts";
import { contentOf, type Subject } from "../draw/content.ts";
import { type Diagram, diagramOf } from "../draw/diagram.ts";
import { shorten } from "../draw/names.ts";
import { PAINTERS } from "../draw/painters.ts";
import { type Painting, polygon, type Surface } from "../draw/surface.ts";
import { LIGHT } from "../draw/theme.ts";
import { legendOf } from "../labelStyles.ts";
import type { Arrangement } from "../layout/arrangement.ts";
import { COLOUR_STEPS, MOVED } from "../palette.ts";
import { type Pen, traceShape } from "../shapes.ts";

const [WIDTH, NETWORK_HEIGHT] = [1200, 760];
const MARGIN = 28;
const LINE = 30;
const LONGEST_LABEL = 60;
const [CAPTION_SIZE, KEY_SIZE] = [21, 17];

interface Word {
  readonly text: string;
  readonly size: number;
  readonly shape?: number;
  readonly colour?: string;
}

export interface Figure {
  readonly width: number;
  readonly height: number;
  paint(surface: Surface): Painting;
}

/** Breaks a caption between words into lines that fit the page. */
function wrap(caption: string, pageWidth: number, measure: Surface["measure"]): string[] {
  const lines: string[] = [];
  for (const word of caption.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && measure(longer, CAPTION_SIZE) <= pageWidth - 2 * MARGIN;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Sets words in lines below the network. Each paragraph starts a new line. */
function typeset(paragraphs: Word[][], pageWidth: number, measure: Surface["measure"]) {
  let y = NETWORK_HEIGHT - LINE / 3;
  return paragraphs.flatMap((words) => {
    let x = Infinity;
    return words.map((word) => {
      const glyph = word.shape === undefined ? 0 : 1.4 * word.size;
      const width = glyph + measure(word.text, word.size);
      if (x + width > pageWidth - MARGIN) [x, y] = [MARGIN, y + LINE];
      const set = { ...word, x, y, glyph };
      x += width + word.size;
      return set;
    });
  });
}

export interface FigureSource extends Subject, Arrangement {
  readonly preferMap: boolean;
  /** What the legend says of the nodes that have the colour of change, and of the others. */
  readonly changeKey?: readonly [changed: string, unchanged: string];
}

/** What the colours, sizes and shapes show. */
function keyOf(
  diagram: Diagram,
  changeKey: FigureSource["changeKey"] = ["moved", "stayed"],
): Omit<Word, "size">[] {
  const { shapes, showsMap, colourBy = "module", litLabel } = diagram;
  const key: Omit<Word, "size">[] = [];
  if (showsMap) key.push({ text: "Each disc is a module. Its area shows its number of nodes." });
  else if (colourBy === "module")
    key.push({ text: "Colour shows the module. Larger nodes are visited more." });
  else key.push({ text: "Outlines show the modules. Larger nodes are visited more." });
  if (diagram.shares && !showsMap && colourBy === "module") {
    key.push({ text: "Slices show a node’s share of each module." });
  }
  if (colourBy === "change") {
    key.push({ text: changeKey[0], shape: 0, colour: MOVED });
    key.push({ text: changeKey[1], shape: 0, colour: LIGHT.stayed });
  }
  const steps = COLOUR_STEPS[colourBy];
  if (steps) key.push(...steps.map(({ text, colour }) => ({ text, shape: 0, colour })));
  if (!shapes || (showsMap && (steps || colourBy === "change"))) return key;
  const coloured = colourBy === "label";
  const means = showsMap ? "Slices show" : coloured ? "Colour and shape show" : "Shape shows";
  key.push({ text: `${means} ${shorten(shapes.name, LONGEST_LABEL)}:` });
  for (const { text, shape, colour, labels } of legendOf(shapes, coloured)) {
    const picked = labels.length === 1 && labels[0] === litLabel ? " (highlighted)" : "";
    key.push({ text: shorten(text, LONGEST_LABEL) + picked, shape, colour });
  }
  if (diagram.guesses && !showsMap) key.push({ text: "A hollow shape is a guessed label." });
  return key;
}

export function paintPage(surface: Surface, width: number, height: number): void {
  const corners = [0, 1, 3, 2].map((corner) => [width * (corner & 1), height * (corner >> 1)]);
  surface.path(polygon(corners), { fill: LIGHT.background });
}

/** The whole network on white, whatever the page's zoom and theme, over its caption and legend. */
export function figureOf(
  source: FigureSource,
  caption: string,
  measure: Surface["measure"],
  width = WIDTH,
): Figure {
  const frame = { width, height: NETWORK_HEIGHT, headroom: 0 };
  const diagram = diagramOf({
    ...{ ...source, ...contentOf(source), ...frame },
    destination: source.positions,
    camera: fitCamera(source, frame),
    ...{ zoom: 1, magnified: 1, theme: LIGHT, draft: false, hurried: false },
  });
  const key = keyOf(diagram, source.changeKey);
  const words = typeset(
    [
      wrap(caption, width, measure).map((text) => ({ text, size: CAPTION_SIZE })),
      key.map((word) => ({ ...word, size: KEY_SIZE })),
    ],
    width,
    measure,
  );
  const height = Math.ceil(words[words.length - 1].y + MARGIN);
  return {
    width,
    height,
    *paint(surface) {
      paintPage(surface, width, height);
      yield* PAINTERS.links(surface, diagram);
      yield* PAINTERS.nodes(surface, diagram);
      for (const { text, size, shape, colour = LIGHT.link, x, y, glyph } of words) {
        surface.text(text, x + glyph, y, { size, colour: LIGHT.text });
        if (shape === undefined) continue;
        const trace = (pen: Pen) => traceShape(pen, shape, x + size / 2, y, 0.38 * size);
        surface.path(trace, { fill: colour });
      }
    },
  };
}
