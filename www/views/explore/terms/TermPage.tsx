import { roundedText } from "../../../network/labelText.ts";
import { ROOT } from "../../../state/modules/stats.ts";
import { guessedIn } from "../../../state/picture/guesses.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { PageFrame } from "../PageFrame.tsx";
import type { Listed } from "../panel-state.ts";
import { TermSum } from "./TermSum.tsx";
import { TERM_NAMES } from "./term-names.ts";
import { useOpened } from "./use-opened.ts";
import { type Term, useSummands } from "./use-summands.ts";

const BOOKS: Record<Term, string> = {
  inter:
    "A codebook is a list of words (codewords). This codebook has one word for each module. The word is written when the walker enters that module.",
  intra:
    "Each module has its own list of words, called a codebook. It has one word for each node, and one word for leaving the module (exit).",
  metadata:
    "Each module has a list of words (a codebook) for its labels. The more the labels are mixed, the longer the words are. In L, η multiplies this sum. The paper calls it the metadata term.",
};

function metadataRemarks(scene: Scene): string {
  const ofNumbers = scene.model.attributes.flatMap(({ name, numbers }) =>
    numbers
      ? `“${name}” is taken as numbers, which have no list of words. Their entropy is ½\u00a0log₂(1\u00a0+\u00a0v/d²), ` +
        `where v is the module’s variance and d is the precision, ${roundedText(numbers.precision)}.`
      : [],
  );
  return [
    scene.choices.attributes.length === 0 &&
      "No attribute is chosen, so there is nothing to add up.",
    guessedIn(scene).length > 0 && "No word is written at a node whose label is unknown.",
    ...ofNumbers,
  ]
    .filter(Boolean)
    .join(" ");
}

function remarks({ scene, partition }: Listed, term: Term): string {
  if (term === "metadata") return metadataRemarks(scene);
  const { markovTime = 1 } = scene.choices;
  const nested = term === "inter" && partition.parents.length > 0;
  return [
    nested &&
      "A module that holds smaller modules also has a codebook, with words for them and for its exit.",
    term === "inter" &&
      partition.moduleCount === 1 &&
      "With one module, the walker never enters another, so no word is written.",
    markovTime !== 1 && `At this module size, each entry and exit counts ${markovTime} times.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** One term of the equation as its sum over modules. */
export function TermPage({ listed, term }: { listed: Listed; term: Term }) {
  const { scene, partition } = listed;
  const { opened, onOpen, onPoint } = useOpened(partition, term === "inter" ? ROOT : undefined);
  const summands = useSummands(scene, partition, opened === undefined ? [] : [opened]);
  return (
    <PageFrame heading={`The sum in ${TERM_NAMES[term]}`} testId="term-page">
      <p class="quiet">
        {BOOKS[term]} {remarks(listed, term)}
      </p>
      {typeof summands === "object" ? (
        <TermSum
          listed={listed}
          term={term}
          books={summands[term]}
          opened={opened}
          onOpen={onOpen}
          onPoint={onPoint}
        />
      ) : (
        <p role="status">{summands ?? "Calculating…"}</p>
      )}
    </PageFrame>
  );
}
