import type { Remote } from "comlink";
import { Bridge, WorkerCrash } from "./bridge.ts";
import type { Reader } from "./reader.ts";

/** Runs `job` on a files worker of its own, and once more on a new one if that crashes. */
export async function withReader<T>(
  job: (reader: Remote<Reader>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const { spawnReader } = await import("./reader-spawn.ts");
  signal?.throwIfAborted();
  const bridge = new Bridge<Reader>(spawnReader);
  const stop = () => bridge.stop(signal?.reason);
  signal?.addEventListener("abort", stop);
  try {
    return await bridge.call(job);
  } catch (error) {
    if (!(error instanceof WorkerCrash)) throw error;
    return await bridge.call(job);
  } finally {
    signal?.removeEventListener("abort", stop);
    // Wasm memory never shrinks, and reading takes a lot of it.
    stop();
  }
}
