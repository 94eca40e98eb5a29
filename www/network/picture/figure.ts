import { fitCamera } from "../camera.ts";
import { type Content, diagramOf, type View } from "../draw/diagram.ts";
import { paintLinks } from "../draw/links.ts";
import { paintNodes } from "../draw/nodes.ts";
import { type Painting, polygon, type Surface } from "../draw/surface.ts";
import { LIGHT } from "../draw/theme.ts";
import { boundsOf } from "../layout/bounds.ts";
import { type Pen, shapesOf, traceShape } from "../shapes.ts";

const [WIDTH, NETWORK_HEIGHT] = [1200, 760];
const MARGIN = 28;
const LINE = 30;
const [CAPTION_SIZE, KEY_SIZE] = [21, 17];

interface Word {
  readonly text: string;
  readonly size: number;
  readonly shape?: number;
}

export interface Figure {
  readonly width: number;
  readonly height: number;
  paint(surface: Surface): Painting;
}

/** Breaks a caption between words into lines that fit the page. */
function wrap(caption: string, measure: Surface["measure"]): string[] {
  const lines: string[] = [];
  for (const word of caption.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && measure(longer, CAPTION_SIZE) <= WIDTH - 2 * MARGIN;
    if (fits) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Sets words in lines below the network. Each paragraph starts a new line. */
function typeset(paragraphs: Word[][], measure: Surface["measure"]) {
  let y = NETWORK_HEIGHT - LINE / 3;
  return paragraphs.flatMap((words) => {
    let x = Infinity;
    return words.map((word) => {
      const glyph = word.shape === undefined ? 0 : 1.4 * word.size;
      const width = glyph + measure(word.text, word.size);
      if (x + width > WIDTH - MARGIN) [x, y] = [MARGIN, y + LINE];
      const set = { ...word, x, y, glyph };
      x += width + word.size;
      return set;
    });
  });
}

/** The whole network on white, whatever the page's zoom and theme, over its caption and legend. */
export function figureOf(
  source: Content & Pick<View, "positions" | "preferMap">,
  caption: string,
  measure: Surface["measure"],
): Figure {
  const { graph, positions, preferMap, shapes } = source;
  const bounds = boundsOf(positions);
  const frame = {
    width: WIDTH,
    height: NETWORK_HEIGHT,
    theme: LIGHT,
    draft: false,
    hurried: false,
  };
  const camera = fitCamera(graph, bounds, frame);
  const view = { ...frame, positions, bounds, camera, preferMap, magnified: 1 };
  const diagram = diagramOf({ ...source, litModule: 0 }, view);
  const key: Omit<Word, "size">[] = diagram.showsMap
    ? [{ text: "Each disc is a module, with area for its number of nodes." }]
    : [{ text: "Colour shows module, and size flow." }];
  if (shapes && !diagram.showsMap) {
    key.push({ text: `Shape shows ${shapes.name}:` }, ...shapesOf(shapes).legend);
  }
  const words = typeset(
    [
      wrap(caption, measure).map((text) => ({ text, size: CAPTION_SIZE })),
      key.map((word) => ({ ...word, size: KEY_SIZE })),
    ],
    measure,
  );
  const height = Math.ceil(words[words.length - 1].y + MARGIN);
  return {
    width: WIDTH,
    height,
    *paint(surface) {
      const page = [0, 1, 3, 2].map((corner) => [WIDTH * (corner & 1), height * (corner >> 1)]);
      surface.path(polygon(page), { fill: LIGHT.background });
      yield* paintLinks(surface, diagram);
      yield* paintNodes(surface, diagram);
      for (const { text, size, shape, x, y, glyph } of words) {
        surface.text(text, x + glyph, y, { size, colour: LIGHT.text });
        if (shape === undefined) continue;
        const trace = (pen: Pen) => traceShape(pen, shape, x + size / 2, y, 0.38 * size);
        surface.path(trace, { fill: LIGHT.link });
      }
    },
  };
}
