import { useResult } from "../controls/use-result.ts";
import { withReader } from "../engine/reader-jobs.ts";
import type { Problem } from "../engine/records.ts";
import { checksText } from "../export/methods.ts";
import { drawingOf, type Snapshot, snapshot } from "../export/results.ts";
import { REWIRINGS, rewiringOf } from "../state/jobs/rewiring.ts";
import { repeating, stability, suggesting } from "../state/page.ts";
import { CopyField } from "./CopyField.tsx";
import { Dialog } from "./Dialog.tsx";

/** Among several networks the paragraph must name this one, even if it is the default. */
function problemOf({ explorer: { problem } }: Snapshot): Problem {
  if (problem.settings.layers?.length) return problem;
  const [first, second] = problem.dataset.networks;
  const network = problem.settings.network ?? (second && first.name);
  return { ...problem, settings: { ...problem.settings, network } };
}

function Paragraph({ now }: { now: Snapshot }) {
  const { value: methods, fault } = useResult<string>(
    [now.explorer, now.partition, now.eta],
    (signal) => withReader((reader) => reader.methods(problemOf(now), drawingOf(now)), signal),
  );
  const rewiring = rewiringOf(now).test.value;
  const checks = checksText({
    eta: now.eta,
    notes: now.model.notes,
    attribute: now.choices.attributes[0]?.name,
    suggestion: suggesting.value?.result.value,
    stability: stability.value,
    // The first verdict's p would change after it was copied.
    rewiring: rewiring?.rewirings === REWIRINGS ? rewiring : undefined,
  });
  const isGrowing = [suggesting, repeating].some(({ value }) => value?.state.value === "running");
  if (fault) return <p role="alert">The paragraph was not written: {fault}</p>;
  if (!methods) return <p role="status">Writing the paragraph…</p>;
  return (
    <>
      <CopyField label="Paragraph" text={`${methods} ${checks}`.trim()} rows={14} />
      {!now.explorer.pathFinished.value && (
        <p class="caution">The search has not ended, so the result may still change.</p>
      )}
      {isGrowing && (
        <p class="quiet">Some checks are still running. Each result is added when it is ready.</p>
      )}
    </>
  );
}

export function MethodsDialog() {
  const now = snapshot();
  return (
    <Dialog title="Methods paragraph">
      <p class="quiet">
        This describes the result on screen. Copy it into your report, and add where your data came
        from.
      </p>
      {now ? <Paragraph now={now} /> : <p role="status">There is no result to describe yet.</p>}
    </Dialog>
  );
}
