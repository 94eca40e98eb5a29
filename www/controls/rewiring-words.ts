// What the test against rewired networks says, in words.
import type { RewiringTest } from "../engine/analyses.ts";

export type Outcome = "structure" | "noise" | "nothing" | "untestable";

export function outcomeOf({ p, level, saving }: RewiringTest): Outcome {
  if (p === undefined) return "untestable";
  if (saving === 0) return "nothing";
  return p <= level ? "structure" : "noise";
}

/** With decimals where whole numbers would hide the difference. */
export function percentages({ saving, rewired }: RewiringTest) {
  const gap = Math.abs(saving - rewired.high);
  const digits = gap >= 0.02 ? 0 : gap >= 0.002 ? 1 : 2;
  const [own, low, high] = [saving, rewired.low, rewired.high].map((share) =>
    (100 * share).toFixed(digits),
  );
  return { own: `${own}%`, rewired: low === high ? `${high}%` : `${low} to ${high}%` };
}

export function verdictOf(test: RewiringTest): string {
  const { own, rewired } = percentages(test);
  return {
    structure: `Rewired networks with the same degrees save ${rewired}; this one saves ${own}.`,
    noise: "Rewired networks with the same degrees save as much: these modules may be noise.",
    nothing: "By its links alone this network has no modules to test against chance.",
    untestable: "Too few other networks have these degrees to test it against chance.",
  }[outcomeOf(test)];
}
