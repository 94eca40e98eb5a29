// How well the modules on screen come back when some links are dropped and the search is repeated.

import { computed, type Signal, signal } from "@preact/signals";
import type { Stability } from "../../engine/analyses.ts";
import { packed } from "../../engine/envelope.ts";
import type { Explorer } from "../../engine/explorer.ts";
import type { Partition } from "../../engine/records.ts";
import type { Display } from "../history/display.ts";
import type { History } from "../history/history.ts";
import type { ShownPartition } from "../own-partition/shown.ts";
import type { Scenes } from "../scene/scene.ts";
import type { Scene } from "../scene/scene-types.ts";
import { searchOf } from "../settings/lists.ts";
import type { Background, BackgroundTrials } from "./background.ts";
import { startJob, whileWatched } from "./job.ts";

export const RESAMPLES = 20;
/** The repeats at one η hold 20 numbers for each node, so only those of the last few are kept. */
const MOST_ETAS = 8;

type Repeats = Uint32Array[];

export interface FoundStability extends Stability {
  readonly partition: Partition;
}

export function createStability(state: Scenes & History & Display & ShownPartition & Background) {
  const { scene, eta, dragging, display, shown, inBackground } = state;

  const known = new WeakMap<Explorer, Map<number, BackgroundTrials<Repeats>>>();
  const isInAddress = computed(() => display.value.colourBy === "stability");

  function repeatsAt(of: Scene, at: number): BackgroundTrials<Repeats> {
    const byEta = known.get(of.explorer) ?? new Map<number, BackgroundTrials<Repeats>>();
    const repeats =
      byEta.get(at) ??
      inBackground<Uint32Array, Repeats>(of, {
        count: RESAMPLES,
        run: (engine, number) => engine.stabilityRepeat(searchOf(of.choices), at, number),
        sumUp: async (_, all) => all,
        isInAddress,
      });
    // A map keeps the order of insertion, so the η that was left longest ago comes first.
    byEta.delete(at);
    known.set(of.explorer, byEta.set(at, repeats));
    if (byEta.size > MOST_ETAS) byEta.delete([...byEta.keys()][0]);
    return repeats;
  }

  /** The repeated searches at the slider's η. There are none during a drag. */
  const repeating = computed(() =>
    scene.value && !dragging.value ? repeatsAt(scene.value, eta.value) : undefined,
  );

  async function measured({ explorer }: Scene, partition: Partition, repeats: Repeats) {
    const stability = await explorer.call((engine) => engine.stability(packed(partition), repeats));
    return { ...stability, partition };
  }

  function startMeasuring() {
    const repeats = repeating.value?.result.value;
    const [now, partition] = [scene.value, repeats && shown.value?.partition];
    if (!now || !repeats || !partition) return undefined;
    return startJob(() => measured(now, partition, repeats), {
      onValue(stability): void {
        found.value = { repeats, stability };
      },
      failureText: "The stability could not be computed",
    });
  }

  const found: Signal<{ repeats: Repeats; stability: FoundStability } | undefined> = signal(
    undefined,
    whileWatched(startMeasuring),
  );

  /** Of the partition on screen, at the slider's η. It is found only while something shows it. */
  const stability = computed(() => {
    const last = found.value;
    if (!last || last.repeats !== repeating.value?.result.value) return undefined;
    return last.stability.partition === shown.value?.partition ? last.stability : undefined;
  });

  /** For an export, which waits for it even on a large network. */
  async function findStability(
    of: Scene & { eta: number; partition: Partition },
    signal: AbortSignal,
  ): Promise<FoundStability> {
    return measured(of, of.partition, await repeatsAt(of, of.eta).finish(signal));
  }

  return { repeating, stability, findStability };
}

export type Stabilities = ReturnType<typeof createStability>;
