// Paints the layers of a heavy picture in slices, so that a newer or more urgent one can cut in.
import type { Content } from "../content.ts";
import { diagramOf, type View } from "../diagram.ts";
import { type LayerName, PAINTERS } from "../painters.ts";
import { canvasSurface, contextOf, type Painting, prepare } from "../surface.ts";

export interface PaintRequest {
  readonly layer: LayerName;
  readonly id: number;
  readonly density: number;
  /** What differs from the request before. The rest keeps its identity, which painters rely on. */
  readonly changes: Partial<Content & View>;
}

export interface PaintReply {
  readonly layer: LayerName;
  readonly id: number;
  readonly image: ImageBitmap | HTMLCanvasElement;
}

const SLICE_MS = 9;

/** Returns the function that takes requests. A request replaces its layer's unfinished one. */
export function paintQueue(
  newCanvas: () => HTMLCanvasElement | OffscreenCanvas,
  reply: (reply: PaintReply) => void,
): (request: PaintRequest) => void {
  let source = {} as Content & View;
  const contexts: Partial<Record<LayerName, CanvasRenderingContext2D>> = {};
  const jobs = new Map<LayerName, { id: number; painting: Painting }>();
  // A timer would add 4 ms to each slice.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    const layer = (Object.keys(PAINTERS) as LayerName[]).find((each) => jobs.has(each)) ?? "nodes";
    const [job, context] = [jobs.get(layer), contexts[layer]];
    if (!job || !context) return;
    const deadline = performance.now() + SLICE_MS;
    while (!job.painting.next().done) {
      // Browsers put drawing off. Reading a pixel forces it, so that the clock sees its cost.
      context.getImageData(0, 0, 1, 1);
      if (performance.now() >= deadline) return port2.postMessage(0);
    }
    jobs.delete(layer);
    const canvas = context.canvas as HTMLCanvasElement | OffscreenCanvas;
    const image = "transferToImageBitmap" in canvas ? canvas.transferToImageBitmap() : canvas;
    reply({ layer, id: job.id, image });
    port2.postMessage(0);
  };
  return ({ layer, id, density, changes }) => {
    source = { ...source, ...changes };
    contexts[layer] ??= contextOf(newCanvas() as HTMLCanvasElement, { willReadFrequently: true });
    prepare(contexts[layer], source, density);
    jobs.set(layer, {
      id,
      painting: PAINTERS[layer](canvasSurface(contexts[layer]), diagramOf(source)),
    });
    port2.postMessage(0);
  };
}
