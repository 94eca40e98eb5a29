// A figure as a picture that stands on its own: on white, with its title, caption and legend.
import { contextOf, FONT } from "../network/draw/surface.ts";
import { pngBlob } from "../network/picture/pngBlob.ts";
import { escapeXml } from "../network/picture/svgSurface.ts";

const [PAD, LINE, TEXT_SIZE] = [20, 20, 13];
const PNG_DENSITY = 3;

/** A drawing, and its place on the page. */
export interface Piece {
  readonly svg: Element;
  readonly box: { left: number; top: number; width: number; height: number };
}

export interface Sheet {
  readonly title: string;
  readonly caption: string;
  readonly legend: readonly { svg: Element; text: string }[];
  readonly pieces: readonly Piece[];
}

function nested(svg: Element, place: Record<string, number>): string {
  const copy = svg.cloneNode(true) as Element;
  for (const name of ["class", "aria-hidden"]) copy.removeAttribute(name);
  for (const [name, value] of Object.entries(place)) copy.setAttribute(name, value.toFixed(1));
  // Users' names may hold characters that XML cannot.
  const markup = new XMLSerializer().serializeToString(copy);
  return markup.replace(/[^\P{Cc}\n]|[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

function textElement(text: string, x: number, y: number, style = ""): string {
  return `<text x="${x.toFixed(1)}" y="${y}"${style}>${escapeXml(text)}</text>`;
}

/** Breaks items into lines that are at most `room` wide. */
function lines<T>(items: readonly T[], widthOf: (item: T) => number, room: number) {
  const result: { item: T; x: number }[][] = [];
  let x = Infinity;
  for (const item of items) {
    if (x + widthOf(item) > room) [x, result[result.length]] = [0, []];
    result[result.length - 1].push({ item, x });
    x += widthOf(item);
  }
  return result;
}

export function svgOf({ title, caption, legend, pieces }: Sheet) {
  const edge = (side: "left" | "top") => Math.min(...pieces.map(({ box }) => box[side]));
  const [left, top] = [edge("left"), edge("top")];
  const room = Math.max(340, ...pieces.map(({ box }) => box.left + box.width - left));
  const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  ruler.font = `${TEXT_SIZE}px ${FONT}`;
  const measure = (text: string) => ruler.measureText(text).width;
  const parts: string[] = [];
  let y = PAD - LINE / 2;
  const write = (text: string, scale: number, style?: string) => {
    for (const line of lines(text.split(" "), (word) => scale * measure(`${word} `), room)) {
      y += LINE;
      parts.push(textElement(line.map(({ item }) => item).join(" "), PAD, y, style));
    }
  };
  write(title, 1.4, ' font-size="16" font-weight="600"');
  for (const line of lines(legend, ({ text }) => measure(text) + 50, room)) {
    y += LINE + 2;
    for (const { item, x } of line) {
      parts.push(nested(item.svg, { x: PAD + x, y: y - 10, width: 26, height: 12 }));
      parts.push(textElement(item.text, PAD + x + 32, y));
    }
  }
  y += LINE / 2;
  for (const { svg, box } of pieces) {
    const { width, height } = box;
    parts.push(nested(svg, { x: PAD + box.left - left, y: y + box.top - top, width, height }));
  }
  y += Math.ceil(Math.max(...pieces.map(({ box }) => box.top + box.height - top)));
  write(caption, 1.03);
  const [width, height] = [Math.ceil(room + 2 * PAD), y + PAD];
  const markup = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"` +
      ` viewBox="0 0 ${width} ${height}" font-family="${FONT}" font-size="${TEXT_SIZE}"` +
      ' color="#1d2227" fill="#1d2227">',
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ];
  return { width, height, blob: new Blob([markup.join("\n")], { type: "image/svg+xml" }) };
}

export async function pngOf(sheet: Sheet): Promise<Blob> {
  const { width, height, blob } = svgOf(sheet);
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: PNG_DENSITY * width, height: PNG_DENSITY * height });
  contextOf(canvas).drawImage(image, 0, 0, canvas.width, canvas.height);
  return pngBlob(canvas);
}
