import { adjacencyOf, type Links } from "./adjacency.ts";
import { arrange } from "./arrange.ts";
import { arrangeByModules } from "./byModules.ts";

export interface LayoutRequest extends Links {
  /** Given for a large network, which is laid out by them. */
  readonly modules?: Uint32Array;
}

export interface LayoutReply {
  readonly positions: Float32Array;
  readonly settled: boolean;
}

/** A layout quicker than this is shown only once it has settled. */
const PREVIEW_MS = 350;

function reply(message: LayoutReply): void {
  self.postMessage(message, { transfer: [message.positions.buffer] });
}

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => {
  const adjacency = adjacencyOf(data);
  if (data.modules) {
    reply({ positions: arrangeByModules(adjacency, data.modules), settled: true });
    return;
  }
  let shownAt = performance.now();
  let read = (): Float32Array => new Float32Array();
  for (read of arrange(adjacency)) {
    if (performance.now() - shownAt < PREVIEW_MS) continue;
    reply({ positions: read(), settled: false });
    shownAt = performance.now();
  }
  reply({ positions: read(), settled: true });
};
