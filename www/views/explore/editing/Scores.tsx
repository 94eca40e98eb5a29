import { etaText, fixed } from "../../../controls/wording.ts";
import { lengthAt, partitionAt, total } from "../../../engine/envelope.ts";
import type { Partition } from "../../../engine/records.ts";
import type { Goal } from "../../../state/own-partition/goal.ts";
import type { Shown } from "../../../state/own-partition/shown.ts";
import { beatsOptimizer, envelope, eta } from "../../../state/page.ts";
import { inLesson, linksOnly } from "../in-lesson.ts";
import { progress } from "./progress.ts";
import { amount, verdict } from "./verdict.ts";

interface RowProps {
  name: string;
  testId: string;
  bits?: number;
  /** Left out for a mark, whose terms would give its partition away. */
  of?: Partition;
}

function Row({ name, testId, bits, of }: RowProps) {
  return (
    <tr>
      <th scope="row">{name}</th>
      {!linksOnly.value && <td>{of && fixed(total(of.codelength, 0), 3)}</td>}
      {!linksOnly.value && <td>{of && fixed(of.codelength.metadata, 3)}</td>}
      <td class="length" data-testid={testId} data-bits={bits}>
        {bits === undefined ? "…" : fixed(bits, 3)}
      </td>
    </tr>
  );
}

function Table({ own, at, other }: { own: Partition; at: number; other: RowProps }) {
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">Bits per step</th>
          {!linksOnly.value && <th scope="col">Structure bits</th>}
          {!linksOnly.value && <th scope="col">Label mixing</th>}
          <th scope="col">{linksOnly.value ? "L" : `L at η = ${etaText(at)}`}</th>
        </tr>
      </thead>
      <tbody>
        <Row name="Yours" testId="own-length" bits={lengthAt(own, at)} of={own} />
        <Row {...other} />
      </tbody>
    </table>
  );
}

function Verdict({ won, text }: { won?: boolean; text: string }) {
  return (
    <p class={won ? "verdict won" : "verdict"} data-testid="verdict" aria-live="polite">
      {text}
    </p>
  );
}

/** The user's code length beside the mark to reach. */
export function ScoresToMark({ shown, goal }: { shown: Shown; goal: Goal }) {
  const { mark, gap, reached } = progress.value ?? {};
  const left =
    gap === Infinity
      ? "A module still has two different labels."
      : gap && `Your code must get ${amount(gap)} bits per step shorter.`;
  const back = () => {
    eta.value = goal.eta;
  };
  return (
    <>
      <Table
        own={shown.partition}
        at={goal.eta}
        other={{ name: "Mark to reach", testId: "mark", bits: mark }}
      />
      <Verdict won={reached} text={reached ? "You have reached the mark!" : left || ""} />
      {eta.value !== goal.eta && (
        <button type="button" class="link" onClick={back}>
          The mark is for η = {etaText(goal.eta)}. Set the slider to this η
        </button>
      )}
    </>
  );
}

/** The user's code length beside the best found. */
export function Scores({ shown }: { shown: Shown }) {
  if (!envelope.value) return null;
  const best = partitionAt(envelope.value, eta.value);
  const bits = lengthAt(best, eta.value);
  const text = shown.own
    ? verdict(shown.partition, beatsOptimizer.value, envelope.value, eta.value)
    : "The search may have missed a shorter code. Can you find one?";
  return (
    <>
      <Table
        own={shown.partition}
        at={eta.value}
        other={{ name: "Best found", testId: "best-length", bits, of: best }}
      />
      {!inLesson.value && (
        <p class="quiet">
          Modularity: yours {fixed(shown.partition.modularity, 3)}, best found{" "}
          {fixed(best.modularity, 3)}.
        </p>
      )}
      <Verdict won={beatsOptimizer.value} text={text} />
    </>
  );
}
