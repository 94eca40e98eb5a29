// Changes of module size that come faster than they can be searched.
import { computed, effect, signal, untracked } from "@preact/signals";
import { DEFAULT_MARKOV_TIME } from "./choices.ts";
import { dragging } from "./history.ts";
import { choose, chosenData, requested } from "./scene.ts";

const waiting = signal<number | undefined>(undefined);

/** The size that was asked for last, which the screen may not show yet. */
export const wantedSize = computed(
  (): number =>
    waiting.value ??
    (requested.value ?? chosenData.value?.choices)?.markovTime ??
    DEFAULT_MARKOV_TIME,
);

export function setSize(markovTime: number): void {
  waiting.value = markovTime;
}

effect(() => {
  const markovTime = waiting.value;
  // If each step of a drag overtook the last, none would be shown until the drag ended.
  if (markovTime === undefined || (requested.value && dragging.value)) return;
  waiting.value = undefined;
  untracked(() => void choose({ markovTime }));
});
