import LayoutWorker from "./worker.ts?worker&inline";

/** The worker's code is inline, so that it starts offline and from the single file. */
export function spawnLayoutWorker(): Worker {
  return new LayoutWorker();
}
