// Marks one hand-in, from its answers and the lesson alone.
import { type Lesson, type TaskStep, tasksOf } from "../lesson.ts";
import { answerNow, isCertain, type Pair } from "./earlier-task.ts";
import type { Answered } from "./hand-in.ts";
import type { Match } from "./matching.ts";
import { typedNumber } from "./typed-number.ts";

/** What the engine says of a task. */
export interface Solver {
  /** The right number, or the L that a partition must reach. */
  target(step: TaskStep): Promise<number>;
  /** L of a partition, or undefined if the text is no partition of the step's nodes. */
  length(step: TaskStep, partition: string): Promise<number | undefined>;
}

export interface Marked {
  /** As the student gave it, but L for a partition. */
  readonly answer: string | number;
  /** From 0 to 1. Left out for sentences, and for an answer that the page cannot mark. */
  readonly mark?: number;
  readonly note?: string;
  /** Whether the teacher should check the mark. */
  readonly unsure?: boolean;
}

/** Sums in another order differ by this much, as does 0.3 from 0.1 + 0.2. */
const SLACK = 1e-9;

const reaches = (length: number, mark: number) => length <= mark + SLACK;

async function markAnswer(step: TaskStep, answer: string, solver: Solver): Promise<Marked> {
  const { task } = step;
  if (task.kind === "sentences") return { answer };
  const marked = (right: boolean, shown: string | number = answer): Marked => ({
    answer: shown,
    mark: right ? 1 : 0,
  });
  if (!answer.trim()) return marked(false, "");
  if (task.kind === "choice") {
    const chosen = task.options.find(({ text }) => text === answer);
    return chosen ? marked(chosen.right) : { ...marked(false), note: "not one of the options" };
  }
  const target = await solver.target(step);
  if (task.kind === "number") {
    const value = typedNumber(answer);
    if (Number.isNaN(value)) return { ...marked(false), note: "not a number" };
    return marked(Math.abs(value - target) <= task.tolerance + SLACK, value);
  }
  const length = await solver.length(step, answer);
  if (length === undefined)
    return { ...marked(false, ""), note: "not a partition of this network" };
  return marked(reaches(length, target), length);
}

/** Marks an answer that was given to another wording of the task. */
async function markEarlier(step: TaskStep, pair: Pair<Answered>, solver: Solver): Promise<Marked> {
  const [{ answer }, { change }] = [pair.earlier, pair];
  const notes = ["worded differently in the student’s copy"];
  if (change === "other data") notes.push("with other data or numbers");
  const [chosen, unsure] = [answerNow(step, pair), !isCertain(step, pair)];
  if (chosen === undefined) {
    return {
      answer,
      unsure,
      note: `${notes.join(", ")}, and the chosen option is no longer there`,
    };
  }
  const marked = await markAnswer(step, chosen, solver);
  if (chosen !== answer) notes.push(`and the answer is taken to mean “${chosen}”`);
  if (marked.note) notes.push(`and ${marked.note}`);
  return { ...marked, ...(chosen !== answer && { answer }), unsure, note: notes.join(", ") };
}

export async function markAnswers(
  lesson: Lesson,
  { pairs, left }: Match<Answered>,
  solver: Solver,
): Promise<Marked[]> {
  const all: Marked[] = [];
  for (const [at, step] of tasksOf(lesson).entries()) {
    const pair = pairs[at];
    if (pair?.change === "none") all.push(await markAnswer(step, pair.earlier.answer, solver));
    else if (pair) all.push(await markEarlier(step, pair, solver));
    else {
      // An answer that found no task may have been meant for this one.
      const unsure = left.some(
        ({ answer, wording }) => answer && step.task.kind === (wording?.kind ?? step.task.kind),
      );
      all.push({
        ...(await markAnswer(step, "", solver)),
        unsure,
        note: "not in the student’s copy",
      });
    }
  }
  return all;
}
