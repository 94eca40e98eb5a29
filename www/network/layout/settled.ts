import type { Layout } from "./layout.ts";

/** Waits for the layout, and starts it if no canvas has, as in a tab of charts. */
export function settledPositions(layout: Layout, signal: AbortSignal): Promise<Float32Array> {
  return new Promise((resolve, reject) => {
    const check = () => {
      const { state, positions } = layout;
      if (!signal.aborted && (state === "waiting" || state === "running")) return;
      unsubscribe();
      if (positions && !signal.aborted) resolve(positions);
      else reject(signal.reason ?? new Error("the nodes could not be placed"));
    };
    const unsubscribe = layout.subscribe(check);
    signal.addEventListener("abort", check);
    layout.start();
    check();
  });
}
