import { type PaintRequest, paintQueue } from "./queue.ts";

const paint = paintQueue(
  () => new OffscreenCanvas(1, 1),
  (reply) => self.postMessage(reply, { transfer: [reply.image as ImageBitmap] }),
);

self.onmessage = ({ data }: MessageEvent<PaintRequest>) => paint(data);
