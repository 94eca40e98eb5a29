// Two answers to "Which η?": where modules best guess hidden labels, and where they hardly change.

import { computed, type Signal, signal } from "@preact/signals";
import type { Fold, SteadyRange, Suggestion } from "../../engine/analyses.ts";
import type { Envelope } from "../../engine/envelope.ts";
import type { Explorer } from "../../engine/explorer.ts";
import type { Scenes } from "../scene/scene.ts";
import { searchOf } from "../settings/lists.ts";
import type { Background, BackgroundTrials } from "./background.ts";
import { startJob, whileWatched } from "./job.ts";

export const FOLDS = 5;

export function createSuggestion(state: Scenes & Background) {
  const { scene, envelope, inBackground } = state;

  const known = new WeakMap<Explorer, BackgroundTrials<Suggestion>>();

  /** The search for the suggested η. Without an attribute there is nothing to suggest. */
  const suggesting = computed(() => {
    if (!scene.value?.choices.attributes.length) return undefined;
    const { explorer, choices } = scene.value;
    const trials =
      known.get(explorer) ??
      inBackground<Fold, Suggestion>(scene.value, {
        count: FOLDS,
        run: (engine, fold) => engine.suggestionFold(searchOf(choices), fold),
        sumUp: (engine, folds) => engine.suggestion(folds),
      });
    known.set(explorer, trials);
    return trials;
  });

  function findRanges() {
    const [explorer, path] = [scene.value?.explorer, envelope.value];
    if (!explorer?.pathFinished.value || !path) return undefined;
    return startJob(() => explorer.call((engine) => engine.steadyRanges()), {
      onValue(ranges): void {
        found.value = { path, ranges };
      },
      failureText: "The ranges of η in which the modules change little could not be computed",
    });
  }

  const found: Signal<{ path: Envelope; ranges: readonly SteadyRange[] } | undefined> = signal(
    undefined,
    whileWatched(findRanges),
  );

  /** The widest first. Undefined until the path is finished. */
  const steadyRanges = computed(() =>
    found.value?.path === envelope.value ? found.value?.ranges : undefined,
  );

  return { suggesting, steadyRanges };
}
