/** The one place that knows how the layout worker is bundled. */
export function spawnLayoutWorker(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}
