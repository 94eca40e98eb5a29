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

export function savingsOf(test: RewiringTest): string {
  const { own, rewired } = percentages(test);
  return `Modules shorten this network’s code by ${own}. In random networks where each node keeps its number of links, modules usually shorten the code by ${rewired}.`;
}

export function verdictOf(test: RewiringTest): string {
  return {
    structure: savingsOf(test),
    noise:
      "Modules are not clearly stronger than in random networks. So they may be noise, made by chance.",
    nothing:
      "The links alone give just one module, so we have no split to compare with random networks.",
    untestable:
      "We cannot test these modules. The test needs many random networks in which each node keeps its number of links, and too few exist.",
  }[outcomeOf(test)];
}
