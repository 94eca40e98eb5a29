import { useEffect } from "preact/hooks";
import { etaText, fixed } from "../../../controls/wording.ts";
import { lengthAt, partitionAt, total } from "../../../engine/envelope.ts";
import type { Partition } from "../../../engine/records.ts";
import { edits, travel } from "../../../state/own-partition/edits.ts";
import type { Shown } from "../../../state/own-partition/shown.ts";
import { envelope, eta } from "../../../state/scene.ts";
import { regroup } from "./moves.ts";
import { verdict } from "./verdict.ts";

function undoByKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
  if (event.target instanceof HTMLInputElement && event.target.type !== "range") return;
  event.preventDefault();
  travel(event.shiftKey ? 1 : -1);
}

function Row({ name, testId, of }: { name: string; testId: string; of: Partition }) {
  const bits = lengthAt(of, eta.value);
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{fixed(total(of.codelength, 0), 3)}</td>
      <td>{fixed(of.codelength.metadata, 3)}</td>
      <td class="length" data-testid={testId} data-bits={bits}>
        {fixed(bits, 3)}
      </td>
    </tr>
  );
}

/** The user's code length beside the best found, with undo. */
export function Scores({ shown }: { shown: Shown }) {
  useEffect(() => {
    addEventListener("keydown", undoByKey);
    return () => removeEventListener("keydown", undoByKey);
  }, []);
  if (!envelope.value) return null;
  const best = partitionAt(envelope.value, eta.value);
  const { list, at } = edits.value;
  const action = (text: string, possible: boolean, act: () => void) => (
    <button
      type="button"
      class="button"
      aria-disabled={!possible}
      onClick={() => possible && act()}
    >
      {text}
    </button>
  );
  return (
    <>
      <h2>Beat the optimizer</h2>
      <table>
        <thead>
          <tr>
            <th scope="col">Bits per step</th>
            <th scope="col">Structure</th>
            <th scope="col">Metadata</th>
            <th scope="col">L at η = {etaText(eta.value)}</th>
          </tr>
        </thead>
        <tbody>
          <Row name="Yours" testId="own-length" of={shown.partition} />
          <Row name="Best found" testId="best-length" of={best} />
        </tbody>
      </table>
      <p class="quiet">
        Modularity: yours {fixed(shown.partition.modularity, 3)}, best found{" "}
        {fixed(best.modularity, 3)}.
      </p>
      <p class={shown.joined ? "verdict won" : "verdict"} data-testid="verdict" aria-live="polite">
        {shown.own
          ? verdict(shown.partition, Boolean(shown.joined), envelope.value, eta.value)
          : "The search may have missed a shorter code. Can you find one?"}
      </p>
      <div class="buttons">
        {action("Undo", at > 0, () => travel(-1))}
        {action("Redo", at + 1 < list.length, () => travel(1))}
        {action("Copy the best", Boolean(shown.own), () =>
          regroup((groups) => groups.set(best.modules)),
        )}
        {action("Merge all", true, () => regroup((groups) => groups.fill(1)))}
      </div>
    </>
  );
}
