// What the panel says of labels that are unknown or hidden, and of numbers.
import { counted } from "../../../controls/wording.ts";
import { roundedText } from "../../../network/labelText.ts";
import { choose } from "../../../state/page.ts";
import { guessedIn } from "../../../state/picture/guesses.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import type { ShownAttribute } from "../../../state/scene/shown-attributes.ts";
import { type NumbersAs, takenAs } from "../../../state/settings/attribute-choices.ts";
import { DEFAULT_BINS } from "../../../state/settings/choices.ts";
import { showPage } from "../panel-state.ts";
import { HiddenScores } from "./HiddenScores.tsx";
import { unknownNodes } from "./unknown-nodes.ts";
import "../../../controls/label-note.css";

function ToGuesses({ children }: { children: string }) {
  return (
    <button type="button" data-focus="guesses" onClick={() => showPage("guesses")}>
      {children}
    </button>
  );
}

function NumbersNote({ scene, attribute }: { scene: Scene; attribute: ShownAttribute }) {
  const { name, numbers } = attribute;
  if (!numbers) return null;
  const take = (how: NumbersAs) => () => choose(takenAs(scene.choices, name, how));
  return (
    <p class="label-note" data-testid="numbers-note" data-control="options">
      “{name}” is read as numbers, with a precision of {roundedText(numbers.precision)}.{" "}
      {scene.model.binnable.includes(name) && (
        <button type="button" onClick={take("bins")}>
          Use {DEFAULT_BINS} bins
        </button>
      )}
      <button type="button" onClick={take("categories")}>
        Make each number a label
      </button>
    </p>
  );
}

export function LabelNotes({ scene }: { scene: Scene }) {
  const { model, choices } = scene;
  const [guessed] = guessedIn(scene);
  return (
    <>
      {choices.hide ? (
        <HiddenScores scene={scene}>
          <p class="label-note">
            <ToGuesses>See the chart, or hide more or fewer labels</ToGuesses>
          </p>
        </HiddenScores>
      ) : (
        guessed && (
          <p class="label-note" data-testid="unknown-note">
            “{guessed.name}” is unknown for {counted(unknownNodes(guessed).length, "node")}.{" "}
            <ToGuesses>See the guesses</ToGuesses>
          </p>
        )
      )}
      {model.attributes.map((each) => (
        <NumbersNote key={each.name} scene={scene} attribute={each} />
      ))}
    </>
  );
}
