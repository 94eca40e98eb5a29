import { adjacencyOf, type Links } from "./adjacency.ts";
import { arrange } from "./arrange.ts";
import { arrangeByModules } from "./byModules.ts";
import { inSmallPieces } from "./pieces.ts";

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
/** The forces stop this often to hear of a rest, which then lasts this long. */
const [SLICE_MS, REST_MS] = [40, 400];

let restUntil = 0;

async function giveWay(): Promise<void> {
  do await new Promise((resume) => setTimeout(resume, restUntil - performance.now()));
  while (performance.now() < restUntil);
}

function reply(message: LayoutReply): void {
  self.postMessage(message, { transfer: [message.positions.buffer] });
}

async function layOut(data: LayoutRequest): Promise<void> {
  const adjacency = adjacencyOf(data);
  if (data.modules) {
    reply({
      positions: arrangeByModules(adjacency, data.modules, inSmallPieces(data)),
      settled: true,
    });
    return;
  }
  let shownAt = performance.now();
  let heardAt = shownAt;
  let read = (): Float32Array => new Float32Array();
  for (read of arrange(adjacency)) {
    if (performance.now() - heardAt > SLICE_MS) {
      await giveWay();
      heardAt = performance.now();
    }
    if (performance.now() - shownAt < PREVIEW_MS) continue;
    reply({ positions: read(), settled: false });
    shownAt = performance.now();
  }
  reply({ positions: read(), settled: true });
}

self.onmessage = ({ data }: MessageEvent<LayoutRequest | "rest">) => {
  if (data === "rest") restUntil = performance.now() + REST_MS;
  // A rejected promise would not reach the page as the worker's error.
  else layOut(data).catch(reportError);
};
