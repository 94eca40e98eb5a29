// One plain sentence on what is shown. Where the result may surprise, it says why and what to try.
import { counted, etaText, fixed } from "../../controls/wording.ts";
import { type Envelope, partitionAt } from "../../engine/envelope.ts";
import { guessedIn } from "../../state/picture/guesses.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { isDrawing } from "../../state/settings/choices.ts";

/** Where η saves a smaller share of the label mixing, the numbers would tell a reader nothing. */
const HARDLY = 0.02;

interface Shown extends Pick<Scene, "choices" | "loaded" | "model"> {
  readonly envelope: Envelope;
  readonly eta: number;
  /** Whether the whole path is known. */
  readonly finished: boolean;
}

/** What each module holds once η has done all that it can. */
function oneLabel({ model, choices }: Shown): string {
  const noun = model.numbers.length > 0 && choices.attributes.length === 1 ? "number" : "label";
  return guessedIn({ model, choices }).length > 0 ? `at most one known ${noun}` : `one ${noun}`;
}

/** Why η has no effect, or none worth having. */
function idleKnob(shown: Shown): string | undefined {
  const { choices, loaded, model, envelope, finished } = shown;
  if (loaded.dataset.attributes.length === 0) {
    return "η needs labels, and these nodes have none. To add labels, open a table with a row for each node: its id, then its labels.";
  }
  if (choices.attributes.length === 0)
    return "η needs labels. Choose an attribute above the network.";
  if (choices.attributes.every(({ weight }) => weight === 0)) {
    return "η changes nothing, because every attribute has weight 0. Raise a weight under Settings.";
  }
  const withOne = isDrawing(choices.source)
    ? "paint some nodes with another label"
    : "open a table that gives the nodes other labels";
  const advice = `To see η move nodes, ${loaded.dataset.attributes.length > 1 ? "choose another attribute" : withOne}.`;
  if (model.oneModule.metadata === 0) {
    return `η changes nothing, because every node on the walk has the same label${guessedIn(shown).length > 0 ? " or an unknown one" : ""}. ${advice}`;
  }
  if (model.nearlyUnique.length > 0) {
    return `“${model.nearlyUnique[0]}” is different on almost every node, so η can only break modules into single nodes. Choose an attribute whose labels many nodes share.`;
  }
  if (finished && envelope.segments[0].partition.pure) {
    return `η changes nothing, because the links alone give ${oneLabel(shown)} in each module. So no labels are left to separate. ${advice}`;
  }
  return undefined;
}

const bitsText = (bits: number) => `${fixed(bits, bits < 0.01 ? 4 : 2)} bits`;

export function summary(shown: Shown): string {
  const { envelope, eta, finished } = shown;
  const { moduleCount, codelength, pure } = partitionAt(envelope, eta);
  const idle = idleKnob(shown);
  if (moduleCount === 1) {
    const next = envelope.segments.find((each) => each.etaFrom > eta)?.etaFrom;
    const advice =
      idle ?? (next ? `Raise η past ${etaText(next)} to let the labels split the module.` : "");
    return `One module holds all nodes. No split saved bits, because the walker crosses between the parts too often. ${advice}`;
  }
  if (idle) return idle;
  const modules = counted(moduleCount, "module");
  // The comparisons below need the partition at η = 0, which may not have been searched yet.
  if (!finished && eta > 0) return `These ${modules} are the best found so far.`;
  const start = envelope.segments[0].partition.codelength;
  if (codelength === start) {
    return eta === 0
      ? `These ${modules} follow the links alone. At η = 0 the labels do not count.`
      : `These ${modules} follow the links alone. η is still too low for the labels to move a node.`;
  }
  const price = codelength.inter + codelength.intra - start.inter - start.intra;
  const cost = `inter\u00a0+\u00a0intra is ${bitsText(price)} higher`;
  if (pure)
    return `Each of the ${modules} has ${oneLabel(shown)}, so a higher η changes nothing. The price: ${cost} than at η = 0.`;
  const saved = start.metadata - codelength.metadata;
  if (saved < HARDLY * start.metadata) return "This η hardly changes the modules.";
  return `Compared with η = 0, label mixing is ${bitsText(saved)} lower, but ${cost}.`;
}
