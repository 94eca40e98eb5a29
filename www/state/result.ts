// The result once it has come to rest, for readers that cannot follow every step of a drag.
import { effect, signal } from "@preact/signals";
import type { Partition } from "../engine/records.ts";
import { dragging } from "./history.ts";
import { shown } from "./own-partition/shown.ts";
import { eta, type Scene, scene, settled } from "./scene.ts";

/** Longer than the gap between the steps of a held key. */
const REST_MS = 500;

export interface Result {
  readonly scene: Scene;
  readonly eta: number;
  readonly partition: Partition;
  /** Whether the user made it. */
  readonly own?: boolean;
}

export const restingResult = signal<Result | undefined>(undefined);

effect(() => {
  if (!scene.value || !shown.value || !settled.value || dragging.value) return;
  const { partition, own } = shown.value;
  const now = { scene: scene.value, eta: eta.value, partition, own };
  const before = restingResult.peek();
  // While the path fills, shorter codes for this η may keep coming. Only the last is news.
  const known = before?.scene === now.scene && before.eta === now.eta;
  if (known && !own && !before.own && !now.scene.explorer.pathFinished.value) return;
  const timer = setTimeout(() => {
    restingResult.value = now;
  }, REST_MS);
  return () => clearTimeout(timer);
});
