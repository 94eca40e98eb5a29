import { changesFrom } from "../../memo.ts";
import type { Diagram } from "../diagram.ts";
import type { LayerName } from "../painters.ts";
import type { PaintReply, PaintRequest } from "./queue.ts";
// The worker's code is inline, so that it starts offline and from the single file.
import PaintWorker from "./worker.ts?worker&inline";

export interface OffscreenPainter {
  paint(layer: LayerName, id: number, diagram: Diagram): void;
  close(): void;
}

const canPaintInWorker = () =>
  typeof OffscreenCanvas === "function" && new OffscreenCanvas(1, 1).getContext("2d") !== null;

/** Paints in a worker, so that the slider never waits; in an older browser, between frames. */
export async function offscreenPainter(
  onReply: (reply: PaintReply) => void,
  onError: () => void,
): Promise<OffscreenPainter> {
  let worker: Worker | undefined;
  let send: (request: PaintRequest) => void;
  if (canPaintInWorker()) {
    worker = new PaintWorker();
    worker.onmessage = ({ data }: MessageEvent<PaintReply>) => onReply(data);
    worker.onerror = onError;
    send = (request) => worker?.postMessage(request);
  } else {
    const { paintQueue } = await import("./queue.ts");
    send = paintQueue(() => document.createElement("canvas"), onReply);
  }
  let sent: PaintRequest["changes"] = {};
  return {
    paint(layer, id, { source }) {
      const changes = changesFrom(sent, source);
      // Copied apart, the two would no longer be one array, which is how painters know of rest.
      const { positions, destination } = source;
      if (positions === destination && (changes.positions || changes.destination)) {
        Object.assign(changes, { positions, destination });
      }
      sent = source;
      send({ layer, id, density: devicePixelRatio, changes });
    },
    close: () => worker?.terminate(),
  };
}
