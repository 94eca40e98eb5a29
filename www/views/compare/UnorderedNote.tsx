import { choose } from "../../state/page.ts";
import type { Scene } from "../../state/scene/scene-types.ts";
import { takenAs } from "../../state/settings/attribute-choices.ts";
import { DEFAULT_BINS } from "../../state/settings/choices.ts";
import type { Subject } from "./compared-attributes.ts";
import "../../controls/label-note.css";

/** The shuffle test's price is that of equal numbers in each module, so close numbers earn nothing. */
export function UnorderedNote({ scene, tested }: { scene: Scene; tested: readonly Subject[] }) {
  const name = tested.find(
    (each) => each.isNumbers && scene.model.binnable.includes(each.name),
  )?.name;
  if (name === undefined) return null;
  return (
    <p class="label-note warns" data-testid="unordered-note">
      This test treats each number as a separate label, even if two numbers are close. So it can
      miss that “{name}” is related to the links. Bins (ranges of numbers) give close numbers the
      same label.{" "}
      <button type="button" onClick={() => choose(takenAs(scene.choices, name, "bins"))}>
        Use {DEFAULT_BINS} bins
      </button>
    </p>
  );
}
