// Each node's margin in the partition on screen. They are found only while something shows them.
import { computed, effect, signal } from "@preact/signals";
import { packed } from "../engine/envelope.ts";
import { shown } from "./own-partition/shown.ts";
import { eta, type Scene, scene } from "./scene.ts";

/** Found once η has rested this long, so that a drag does not wait for them. */
const REST_MS = 120;

let stop = () => {};

const found = signal<{ graph: Scene["graph"]; bits: Float64Array } | undefined>(undefined, {
  watched() {
    stop = effect(() => {
      const [now, partition, at] = [scene.value, shown.value?.partition, eta.value];
      if (!now || !partition) return;
      const timer = setTimeout(async () => {
        // A call fails only with its worker, and the explorer reports that.
        const bits = await now.explorer
          .call((engine) => engine.margins(packed(partition), at))
          .catch(() => {});
        if (bits) found.value = { graph: now.graph, bits };
      }, REST_MS);
      return () => clearTimeout(timer);
    });
  },
  unwatched: () => stop(),
});

/** In bits per step. Those of the last partition stay until the next are found. */
export const margins = computed(() =>
  found.value?.graph === scene.value?.graph ? found.value?.bits : undefined,
);
