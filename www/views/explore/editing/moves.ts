// Changes to the user's own partition.
import { batch } from "@preact/signals";
import { setExtra } from "../../../state/history.ts";
import { notify, reasonOf } from "../../../state/notices.ts";
import { addEdit } from "../../../state/own-partition/edits.ts";
import { remember, scored, shown } from "../../../state/own-partition/shown.ts";
import { partitionText } from "../../../state/own-partition/text.ts";
import { scene } from "../../../state/scene.ts";
import { selection } from "../../../state/selection.ts";

type Change = (groups: Uint32Array, unused: number) => void;

let queue = Promise.resolve();

async function apply(change: Change): Promise<void> {
  const [now, before] = [scene.peek(), shown.peek()];
  if (!now || !before) return;
  const groups = before.partition.modules.slice();
  change(groups, before.partition.moduleCount + 1);
  const score = await scored(now, groups, before);
  const joined = await now.explorer.offer(score.partition.modules);
  const next = { text: partitionText(score.partition.modules) };
  batch(() => {
    remember(now, next, { ...score, joined });
    addEdit(now.choices.source, next);
    setExtra("edit", "1");
  });
}

/** One at a time, since each change starts from the one before. */
export function regroup(change: Change): void {
  const explorer = scene.peek()?.explorer;
  queue = queue
    .then(() => (explorer === scene.peek()?.explorer ? apply(change) : undefined))
    .catch((error) => {
      if (explorer !== scene.peek()?.explorer) return;
      notify({ kind: "error", text: `That move was not made: ${reasonOf(error)}` });
    });
}

/** Moves nodes to a module, or together to a new one. */
export function moveNodes(nodes: readonly number[], module: number | undefined): void {
  regroup((groups, unused) => {
    for (const node of nodes) groups[node] = module ?? unused;
  });
}

/** A node that is selected takes the rest of the selection along. */
export function moveDragged(node: number, module: number): void {
  moveNodes(selection.peek().includes(node) ? selection.peek() : [node], module);
}
