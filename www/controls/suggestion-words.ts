// What the search for a suggested η says, in words.
import type { Suggestion } from "../engine/analyses.ts";
import { etaText, fixed } from "./wording.ts";

export type Answer = "suggested" | "suffice" | "unpredicted";

export function answerOf({ predicts, eta }: Suggestion): Answer {
  if (!predicts) return "unpredicted";
  return eta === 0 ? "suffice" : "suggested";
}

export const scoreText = (score: number) => `${fixed(100 * score, 0)}%`;

/** The scores at η 0, at the suggested η and at the best. Of equal scores, the least η's is the best. */
function scoresOf({ scores, eta }: Suggestion) {
  return {
    first: scores[0],
    suggested: scores.find((each) => each.eta === eta) ?? scores[0],
    best: scores.reduce((best, each) => (each.score > best.score ? each : best)),
  };
}

/** For numbers, a score below 0 means that the guesses are worse than the mean. */
const scoreOrNone = (score: number) => (score < 0 ? "none" : scoreText(score));

/** What the modules do to earn a score. */
function feat({ numbers }: Suggestion, score: number): string {
  return numbers
    ? `save ${scoreOrNone(score)} of the squared error in guessing hidden values`
    : `guess ${scoreText(score)} of hidden labels correctly`;
}

/** The answer to the question "Which η?". */
export function headlineOf(suggestion: Suggestion): string {
  const what = suggestion.numbers ? "values" : "labels";
  return {
    suggested: `Try ${etaText(suggestion.eta)}. There, the modules predict the ${what} well.`,
    suffice: "Try 0. The links alone are enough.",
    unpredicted: `Try 0. Modules say little about these ${what}.`,
  }[answerOf(suggestion)];
}

/** The tooltip of the mark on the slider. */
export function shortReasonOf(suggestion: Suggestion): string {
  const { first, suggested } = scoresOf(suggestion);
  const does = feat(suggestion, suggested.score);
  return {
    suggested: `At η ${etaText(suggested.eta)} the modules ${does}. At η 0 the score is ${scoreOrNone(first.score)}.`,
    suffice: `At η 0 the modules already ${does}.`,
    unpredicted: "At no η do the modules predict this attribute, so η 0 is suggested.",
  }[answerOf(suggestion)];
}

/** The whole argument, for the attribute of that name. */
export function reasonFor(suggestion: Suggestion, name: string): string {
  const { first, suggested, best } = scoresOf(suggestion);
  const baseline = suggestion.numbers
    ? "always guessing the mean"
    : `always guessing the most common label (${scoreText(suggestion.baseline)})`;
  const start = `For “${name}”, the modules at η ${etaText(suggested.eta)} ${feat(suggestion, suggested.score)}.`;
  if (!suggestion.predicts) {
    const isHigher = best.score > suggestion.baseline;
    return `For “${name}”, the best score is at η ${etaText(best.eta)}, where the modules ${feat(suggestion, best.score)}. That is ${isHigher ? "not clearly" : "no"} better than ${baseline}. So the guesses give no reason to raise η, and η 0 is suggested.`;
  }
  const least =
    best === suggested
      ? "No other η does better"
      : `The best score is at η ${etaText(best.eta)} (${scoreText(best.score)}), but the difference is so small that it may be chance`;
  if (suggestion.eta === 0) {
    return `${start} That is clearly better than ${baseline}. ${least}. So the links alone are enough, and η 0 is suggested.`;
  }
  const isHighest = suggested === suggestion.scores.at(-1);
  const others = isHighest
    ? "Every lower η does clearly worse. No higher η was tried, and a higher one might do better."
    : `${least}. Every η below ${etaText(suggested.eta)} does clearly worse.`;
  return `${start} That is better than ${baseline}, and better than the links alone (${scoreText(first.score)} at η 0). ${others}`;
}
