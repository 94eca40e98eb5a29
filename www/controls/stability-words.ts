// What stability says, alone and together with the test against rewired networks.
import type { RewiringTest, Stability } from "../engine/analyses.ts";
import { STABLE } from "../network/palette.ts";
import { outcomeOf, verdictOf } from "./rewiring-words.ts";
import { counted } from "./wording.ts";

/** From this η on, the labels count at least as much as the links. */
const HIGH_ETA = 1;

const HIGH_ETA_CAVEAT =
  "But that proves little here, because at a high η even random labels give stable modules.";

/** Rounded down, so that no module which falls short of 0.75 seems to reach it. */
export function stabilityText(stability: number): string {
  return Number.isNaN(stability) ? "" : (Math.floor(100 * stability + 1e-9) / 100).toFixed(2);
}

/** Modules that hold other modules have no stability, and are not counted. */
export function stableCount({ modules }: Stability) {
  const measured = modules.filter((each) => !Number.isNaN(each));
  return { stable: measured.filter((each) => each >= STABLE).length, all: measured.length };
}

/** As in "9 of 11 modules are stable". */
export function stableText(stability: Stability): string {
  const { stable, all } = stableCount(stability);
  if (all === 1) return `the one module is ${stable ? "" : "not "}stable`;
  if (stable === all)
    return `${all === 2 ? "both modules" : `all ${counted(all, "module")}`} are stable`;
  const some = stable === 0 ? "none" : stable.toLocaleString("en");
  return `${some} of ${counted(all, "module")} ${stable > 1 ? "are" : "is"} stable`;
}

const sentence = (text: string) => `${text[0].toUpperCase()}${text.slice(1)}.`;

interface Evidence {
  readonly test?: RewiringTest;
  readonly stability?: Stability;
  /** The slider's η, or 0 if no labels count. */
  readonly eta: number;
}

/** One line on whether to trust the modules, from whichever of the two results is known. */
export function summedUp({ test, eta, ...evidence }: Evidence): { text: string; warns: boolean } {
  // That one module of all nodes comes back says nothing about groups.
  const stability = evidence.stability?.modules.length === 1 ? undefined : evidence.stability;
  const outcome = test && outcomeOf(test);
  const isShaky = stability !== undefined && stability.stability < STABLE;
  const count = stability && stableText(stability);
  const sentences: string[] = [];
  if (outcome === "structure") sentences.push("Modules are stronger than in random networks.");
  else if (test) sentences.push(verdictOf(test));
  if (isShaky) {
    const start = outcome === "structure" ? "But the" : "The";
    sentences.push(`${start} modules change if we remove a few links: ${count}.`);
  } else if (count && outcome !== "noise") {
    // Noise can be stable too, so a count beside that warning would only seem to contradict it.
    sentences.push(sentence(outcome === "structure" ? count.replace(" modules", "") : count));
  }
  // Where the links hold no modules, even a low η makes them from the labels.
  const isOfLabels = eta >= HIGH_ETA || (eta > 0 && outcome === "nothing");
  if (stability && !isShaky && isOfLabels && outcome !== "noise") sentences.push(HIGH_ETA_CAVEAT);
  return { text: sentences.join(" "), warns: isShaky || outcome === "noise" };
}
