import { pathRound } from "d3-path";
import { FONT, type Surface } from "../draw/surface.ts";

/** Makes any text safe inside an element. XML cannot hold most control characters at all. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\u{20}-\u{D7FF}\u{E000}-\u{FFFD}\u{10000}-\u{10FFFF}]/gu, "\uFFFD")
    .replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

const round = (value: number) => Math.round(value * 100) / 100;

export interface SvgSurface extends Surface {
  document(width: number, height: number, title: string): string;
}

/** Writes plain paths and text, with no CSS, so that drawing programs and slides read it too. */
export function svgSurface(measure: Surface["measure"]): SvgSurface {
  const elements: string[] = [];
  return {
    measure,
    path(trace, { fill = "none", stroke, width = 1, alpha = 1 }) {
      const pen = pathRound(2);
      trace(pen);
      if (!pen.toString()) return;
      const line = stroke ? ` stroke="${stroke}" stroke-width="${round(width)}"` : "";
      const opacity = alpha < 1 ? ` opacity="${round(alpha)}"` : "";
      elements.push(`<path d="${pen}" fill="${fill}"${line}${opacity}/>`);
    },
    text(text, x, y, { size, colour, halo, angle }) {
      const turn = [(180 * (angle ?? 0)) / Math.PI, x, y].map(round).join(" ");
      const turned = angle ? ` transform="rotate(${turn})"` : "";
      const start = `<text x="${round(x)}" y="${round(y + 0.35 * size)}" font-size="${size}"${turned}`;
      const end = `>${escapeXml(text)}</text>`;
      if (halo) {
        const line = `stroke="${halo}" stroke-width="${size / 4}" opacity="0.75"`;
        elements.push(`${start} fill="none" ${line} aria-hidden="true"${end}`);
      }
      elements.push(`${start} fill="${colour}"${end}`);
    },
    document: (width, height, title) =>
      [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"` +
          ` viewBox="0 0 ${width} ${height}" font-family="${FONT}" stroke-linejoin="round">`,
        `<title>${escapeXml(title)}</title>`,
        elements.join("\n"),
        "</svg>\n",
      ].join("\n"),
  };
}
