// How well a partition guesses the hidden labels, and the words for the three ways to guess.
import { packed } from "../../../engine/envelope.ts";
import type { HiddenScore, Partition } from "../../../engine/records.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";

/** A partition belongs to one model, and so to one set of hidden labels. */
const scores = new WeakMap<Partition, HiddenScore | undefined>();

export async function hiddenScoreOf({ explorer }: Scene, partition: Partition) {
  if (!scores.has(partition))
    scores.set(partition, await explorer.call((engine) => engine.hiddenScore(packed(partition))));
  return scores.get(partition);
}

export function wordsFor({ model }: Scene) {
  const isNumbers = model.attributes[0].numbers !== undefined;
  return {
    measure: isNumbers ? "Error saved" : "Guessed correctly",
    ways: [
      ["modules", "By the modules"],
      ["neighbours", isNumbers ? "By the neighbours’ mean" : "By the neighbours’ vote"],
      ["commonest", isNumbers ? "By the mean of all nodes" : "By the most common label"],
    ] as const,
  };
}
