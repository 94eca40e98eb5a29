// Marks one hand-in, from its answers and the lesson alone.
import { parseNumber } from "../../../state/choices.ts";
import { tidyTitle } from "../../../state/titles.ts";
import { type Lesson, type TaskStep, tasksOf } from "../lesson.ts";
import type { Answered, HandIn } from "./hand-in.ts";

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
  /** Left out for sentences, which the teacher reads. */
  readonly mark?: 0 | 1;
  readonly note?: string;
}

/** Sums in another order differ by this much, as does 0.3 from 0.1 + 0.2. */
const SLACK = 1e-9;

/** The page writes a true minus sign, which a student may copy. */
export const typedNumber = (text: string) => parseNumber(text.replace("−", "-"));

/** Whether the student has typed something that a number task cannot mark. */
export const isUnreadable = ({ task }: TaskStep, text: string) =>
  task.kind === "number" && text.trim() !== "" && Number.isNaN(typedNumber(text));

export const reaches = (length: number, mark: number) => length <= mark + SLACK;

/**
 * For each task, the answer to it. A task is known by its fingerprint, and if it was reworded, by
 * its title. Throws if the hand-in is for another lesson.
 */
export function answersTo(lesson: Lesson, handIn: HandIn): (Answered | undefined)[] {
  const tasks = tasksOf(lesson);
  const found = tasks.map(({ title, task }) => {
    const alike = handIn.answers.filter(({ asked }) => asked === task.asked);
    return alike.find((each) => each.task === title) ?? (alike.length === 1 ? alike[0] : undefined);
  });
  // Two homeworks that were adapted from one lesson share some tasks, but not all.
  const renamed = handIn.answers.length === tasks.length && found.every(Boolean);
  if (handIn.lesson !== lesson.title && !renamed) {
    throw new Error(`it answers another lesson, “${tidyTitle(handIn.lesson) ?? ""}”`);
  }
  const left = handIn.answers.filter((each) => !found.includes(each));
  const answers = tasks.map(
    ({ title }, at) => found[at] ?? left.find(({ task }) => task === title),
  );
  if (!answers.some(Boolean)) throw new Error("it answers another lesson of the same title");
  return answers;
}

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

/** `answers` are those of `answersTo`. */
export async function markAnswers(
  lesson: Lesson,
  answers: readonly (Answered | undefined)[],
  solver: Solver,
): Promise<Marked[]> {
  const all: Marked[] = [];
  for (const [at, step] of tasksOf(lesson).entries()) {
    const given = answers[at];
    const marked = await markAnswer(step, given?.answer ?? "", solver);
    const history = !given
      ? "not in the student’s copy"
      : given.asked !== step.task.asked && "worded otherwise in the student’s copy";
    all.push({
      ...marked,
      note: [history, marked.note].filter(Boolean).join(", and ") || undefined,
    });
  }
  return all;
}
