import type { LouvainJob } from "./louvain.ts";
import LouvainWorker from "./louvain.worker.ts?worker&inline";

/** Runs Louvain's method in a worker that ends with the job. */
export function runLouvain(job: LouvainJob, signal: AbortSignal): Promise<Uint32Array> {
  signal.throwIfAborted();
  const worker = new LouvainWorker();
  return new Promise<Uint32Array>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) =>
      reject(new Error(message ?? "the browser refused to start a worker"));
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}
