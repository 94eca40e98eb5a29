import { canvasSurface, contextOf, type Painting, type Surface } from "../draw/surface.ts";
import { type Figure, figureOf } from "./figure.ts";
import { pngBlob } from "./pngBlob.ts";
import { svgSurface } from "./svgSurface.ts";

/** 3,600 pixels across: 300 to the inch on a page a foot wide. */
const PNG_DENSITY = 3;
const SLICE_MS = 25;

type Subject = Parameters<typeof figureOf>[0];

/** Adds to the network's figure, as Walk does its codebooks. */
type Extend = (figure: Figure, measure: Surface["measure"]) => Figure;

const asItIs: Extend = (figure) => figure;

const measurer = () => canvasSurface(contextOf(document.createElement("canvas"))).measure;

/** Paints in slices, so that the page stays live while a large picture is made. */
async function finish(painting: Painting, flush?: () => void): Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  for (const _ of painting) {
    flush?.();
    if (performance.now() < deadline) continue;
    await new Promise((resume) => setTimeout(resume));
    deadline = performance.now() + SLICE_MS;
  }
}

export async function svg(diagram: Subject, caption: string, extend = asItIs): Promise<Blob> {
  const surface = svgSurface(measurer());
  const { width, height, paint } = extend(
    figureOf(diagram, caption, surface.measure),
    surface.measure,
  );
  await finish(paint(surface));
  return new Blob([surface.document(width, height, caption)], { type: "image/svg+xml" });
}

export async function png(diagram: Subject, caption: string, extend = asItIs): Promise<Blob> {
  const measure = measurer();
  const { width, height, paint } = extend(figureOf(diagram, caption, measure), measure);
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: PNG_DENSITY * width, height: PNG_DENSITY * height });
  const context = contextOf(canvas, { willReadFrequently: true });
  context.scale(PNG_DENSITY, PNG_DENSITY);
  await finish(paint(canvasSurface(context)), () => context.getImageData(0, 0, 1, 1));
  return pngBlob(canvas);
}
