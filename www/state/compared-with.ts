// Which other partition Explore shows beside the best found. It is `with` in the address.
import { batch, computed, signal } from "@preact/signals";
import { extras, setExtra } from "./history.ts";
import { editing } from "./own-partition/shown.ts";
import { type Scene, scene } from "./scene.ts";

/** The data whose own comparison the user has closed. */
const closedFor = signal<Scene["loaded"] | undefined>(undefined);

/** "louvain", "labels", "eta-0", "file", or "attribute:" and a name. */
export const comparedWith = computed((): string | undefined => {
  const loaded = scene.value?.loaded;
  const usual = closedFor.value === loaded ? undefined : loaded?.example?.comparedWith;
  return editing.value ? undefined : extras.value.with || usual;
});

export function compareWith(other: string | undefined): void {
  batch(() => {
    closedFor.value = scene.peek()?.loaded;
    setExtra("with", other);
  });
}
