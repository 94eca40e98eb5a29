// What the page adds to the core's methods paragraph: the links that were merged, and the results
// of the checks that it has run.

import { stabilityText, stableCount } from "../controls/stability-words.ts";
import { answerOf, scoreText } from "../controls/suggestion-words.ts";
import { counted, etaText } from "../controls/wording.ts";
import type { RewiringTest, Stability, Suggestion } from "../engine/analyses.ts";
import { STABLE } from "../network/palette.ts";
import { RESAMPLES } from "../state/jobs/stability.ts";
import { FOLDS } from "../state/jobs/suggestion.ts";

export interface Checks {
  /** Of the result that the paragraph describes. */
  readonly eta: number;
  readonly attribute?: string;
  /** The model's notes on what it did with the data. */
  readonly notes?: readonly string[];
  readonly suggestion?: Suggestion;
  readonly stability?: Stability;
  readonly rewiring?: RewiringTest;
}

function onSuggestion(suggestion: Suggestion, { eta, attribute }: Checks): string {
  const { scores, numbers, baseline } = suggestion;
  const hidden = numbers ? "values" : "labels";
  const score = scoreText(scores.find((each) => each.eta === suggestion.eta)?.score ?? 0);
  const scored = numbers
    ? `${score} less squared error than the mean`
    : `${score} guessed correctly, against ${scoreText(baseline)} for the most common label`;
  const least = "the smallest η whose score was within one standard error of the best";
  const outcome = {
    suggested: `This suggested η = ${etaText(suggestion.eta)}, ${least} (${scored}).`,
    suffice: `The links alone were enough: η = 0 scored within one standard error of the best (${scored}).`,
    unpredicted: `At no η did the modules guess clearly better than the ${numbers ? "mean" : "most common label"}, which suggests η = 0.`,
  }[answerOf(suggestion)];
  const tried = scores.map((each) => etaText(each.eta)).join(", ");
  const other =
    eta === suggestion.eta ? "" : ` The result above is at η = ${etaText(eta)} instead.`;
  return `We divided the known ${hidden} of "${attribute}" into ${FOLDS} parts (folds). We hid each part in turn, and guessed it from the modules at η = ${tried}. ${outcome}${other}`;
}

function onStability(stability: Stability, { eta, attribute }: Checks): string {
  const { stable, all } = stableCount(stability);
  const caveat =
    attribute !== undefined && eta > 0
      ? " The repeats kept all labels, so a higher η raises stability even for random labels."
      : "";
  return `In ${RESAMPLES} repeats, each link was dropped with chance 0.1 and the search was run again. The stability (the mean Jaccard index of each module with its best match, weighted by flow) was ${stabilityText(stability.stability)}, and ${stable} of ${counted(all, "module")} reached ${STABLE}, which is called stable (Hennig, 2007).${caveat}`;
}

function onRewiring({ p, saving, as_much, rewirings }: RewiringTest): string | undefined {
  if (p === undefined || saving === 0) return undefined;
  return `At η = 0, ${as_much} of ${counted(rewirings, "rewired network")} with the same degrees saved at least as large a share of the code length (p = ${+p.toFixed(3)}).`;
}

/** Without it, the paragraph's number of links would not match the rows of the user's file. */
const onMerging = (notes: readonly string[]) =>
  notes
    .filter((note) => note.startsWith("Merged "))
    .map((note) => note.replace("Merged", "Before the search, we merged"));

/** A few sentences for each check whose result is known. */
export function checksText(checks: Checks): string {
  const { suggestion, stability, rewiring, notes = [] } = checks;
  return [
    ...onMerging(notes),
    suggestion && onSuggestion(suggestion, checks),
    stability && stability.modules.length > 1 && onStability(stability, checks),
    rewiring && onRewiring(rewiring),
  ]
    .filter(Boolean)
    .join(" ");
}
