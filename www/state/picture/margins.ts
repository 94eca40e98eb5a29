// Each node's margin in the partition on screen. They are found only while something shows them.

import { computed, type Signal, signal } from "@preact/signals";
import { packed } from "../../engine/envelope.ts";
import { withReader } from "../../engine/reader-jobs.ts";
import { startJob, whileWatched } from "../jobs/job.ts";
import type { ShownPartition } from "../own-partition/shown.ts";
import type { Scenes } from "../scene/scene.ts";
import type { Scene } from "../scene/scene-types.ts";

/** Found once η has rested this long, so that a drag does not wait for them. */
const REST_MS = 120;

export function createMargins(state: Scenes & ShownPartition) {
  const { scene, eta, shown } = state;

  function startFinding() {
    const [now, partition, at] = [scene.value, shown.value?.partition, eta.value];
    if (!now || !partition || partition.states) return undefined;
    return startJob(
      (signal) =>
        withReader((reader) => reader.margins(now.explorer.problem, packed(partition), at), signal),
      {
        onValue(bits): void {
          found.value = { graph: now.graph, bits };
        },
        failureText: "The margins could not be computed",
        delayMs: REST_MS,
      },
    );
  }

  const found: Signal<{ graph: Scene["graph"]; bits: Float64Array } | undefined> = signal(
    undefined,
    whileWatched(startFinding),
  );

  /** In bits per step. Those of the last partition stay until the next are found. */
  const margins = computed(() =>
    found.value?.graph === scene.value?.graph ? found.value?.bits : undefined,
  );

  return { margins };
}

export type Margins = ReturnType<typeof createMargins>;
