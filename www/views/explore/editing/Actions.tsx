import { useEffect } from "preact/hooks";
import { edit, edits, travel } from "../../../state/own-partition/edits.ts";
import { goal } from "../../../state/own-partition/goal.ts";
import type { Shown } from "../../../state/own-partition/shown.ts";
import { parsePartition } from "../../../state/own-partition/text.ts";
import { partition } from "../../../state/scene.ts";
import { inLesson } from "../in-lesson.ts";
import { regroup } from "./moves.ts";

/** Before the start of a step or a goal lies other work, and the best found, which is a goal's answer. */
function canUndo(): boolean {
  const { list, at } = edits.value;
  if (inLesson.value && list[at].text === undefined) return false;
  if (!goal.value || at === 0) return at > 0;
  return list[at].text !== goal.value.start && list[at - 1].text !== undefined;
}

function undoByKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
  if (event.target instanceof HTMLTextAreaElement) return;
  if (event.target instanceof HTMLInputElement && event.target.type !== "range") return;
  event.preventDefault();
  if (event.shiftKey) travel(1);
  else if (canUndo()) travel(-1);
}

function action(text: string, possible: boolean, act: () => void) {
  return (
    <button
      type="button"
      class="button"
      aria-disabled={!possible}
      onClick={() => possible && act()}
    >
      {text}
    </button>
  );
}

/** Undo, and the changes to the whole partition. */
export function Actions({ shown }: { shown: Shown }) {
  useEffect(() => {
    addEventListener("keydown", undoByKey);
    return () => removeEventListener("keydown", undoByKey);
  }, []);
  const { list, at } = edits.value;
  const start = goal.value?.start;
  return (
    <div class="buttons">
      {action("Undo", canUndo(), () => travel(-1))}
      {action("Redo", at + 1 < list.length, () => travel(1))}
      {start &&
        action("Start again", edit.value.text !== start, () =>
          regroup((groups) => groups.set(parsePartition(start, groups.length))),
        )}
      {!goal.value &&
        action("Copy the best", Boolean(shown.own), () =>
          regroup((groups) => groups.set(partition.peek()?.modules ?? groups)),
        )}
      {action("Merge all", true, () => regroup((groups) => groups.fill(1)))}
    </div>
  );
}
