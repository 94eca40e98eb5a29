// Each node's margin in the partition on screen. They are found only while something shows them.
import { computed, effect, signal } from "@preact/signals";
import { packed } from "../engine/envelope.ts";
import { withReader } from "../engine/reader-jobs.ts";
import { notify, reasonOf } from "./notices.ts";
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
      const life = new AbortController();
      const find = () =>
        withReader(
          (reader) => reader.margins(now.explorer.problem, packed(partition), at),
          life.signal,
        ).then(
          (bits) => {
            found.value = { graph: now.graph, bits };
          },
          (error) => {
            if (!life.signal.aborted)
              notify({ kind: "error", text: `The margins were not found: ${reasonOf(error)}` });
          },
        );
      const timer = setTimeout(find, REST_MS);
      return () => {
        clearTimeout(timer);
        life.abort();
      };
    });
  },
  unwatched: () => stop(),
});

/** In bits per step. Those of the last partition stay until the next are found. */
export const margins = computed(() =>
  found.value?.graph === scene.value?.graph ? found.value?.bits : undefined,
);
