// The file in which a student's answers leave the page. docs/homework.md describes the format.
import { tidyTitle } from "../../../state/titles.ts";
import { type Lesson, type TaskStep, tasksOf } from "../lesson.ts";

const FORMAT = "etascope-hand-in";
const VERSION = 1;

export const MOST_HAND_IN_BYTES = 1_000_000;
export const MOST_ANSWER_CHARACTERS = 4000;
const MOST_ANSWERS = 200;

export interface Answered {
  /** The title of its step. */
  readonly task: string;
  /** The task's fingerprint. */
  readonly asked: string;
  /** An option's text, a number as it was typed, a partition as in `own`, or sentences. */
  readonly answer: string;
}

export interface HandIn {
  /** The lesson's title. */
  readonly lesson: string;
  readonly name: string;
  /** By the student's clock, in ISO 8601. */
  readonly saved: string;
  /** One for each task, empty if it has no answer. */
  readonly answers: readonly Answered[];
}

export function writeHandIn(
  lesson: Lesson,
  name: string,
  saved: Date,
  answerTo: (step: TaskStep) => string,
): string {
  const answers = tasksOf(lesson).map((step) => ({
    task: step.title,
    asked: step.task.asked,
    answer: answerTo(step),
  }));
  const handIn: HandIn = {
    lesson: lesson.title,
    name: name.trim(),
    saved: saved.toISOString(),
    answers,
  };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...handIn }, null, 2)}\n`;
}

function parseJson(text: string) {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, "")) ?? {};
  } catch {
    throw new Error(text.includes(FORMAT) ? "it is cut short or damaged" : "it is not a hand-in");
  }
}

function textOf(record: Record<string, unknown> | null, field: string): string {
  const value = record?.[field];
  if (typeof value === "string" && value.length <= MOST_ANSWER_CHARACTERS) return value;
  throw new Error(
    `it is damaged: "${field}" must be a text of up to ${MOST_ANSWER_CHARACTERS} characters`,
  );
}

/** Takes only the fields above, so that marks that someone adds are never read. */
export function readHandIn(text: string): HandIn {
  const file = parseJson(text);
  if (file.format !== FORMAT) throw new Error("it is not a hand-in");
  if (Number.isInteger(file.version) && file.version > VERSION) {
    throw new Error(`it has version ${file.version}, which needs a newer Etascope`);
  }
  if (file.version !== VERSION) throw new Error("it is damaged: it has no version");
  if (!Array.isArray(file.answers) || file.answers.length > MOST_ANSWERS) {
    throw new Error(`it is damaged: "answers" must be a list of up to ${MOST_ANSWERS}`);
  }
  const answers = (file.answers as Record<string, unknown>[]).map((each) => ({
    task: textOf(each, "task"),
    asked: textOf(each, "asked"),
    answer: textOf(each, "answer"),
  }));
  // Several answers to one task would be several tries.
  if (new Set(answers.map(({ task }) => task)).size < answers.length) {
    throw new Error("it is damaged: it answers a task twice");
  }
  const [name, saved] = [tidyTitle(textOf(file, "name")), new Date(textOf(file, "saved"))];
  if (!name) throw new Error("it is damaged: it has no name");
  if (Number.isNaN(saved.getTime())) throw new Error('it is damaged: "saved" is not a time');
  return { lesson: textOf(file, "lesson"), name, saved: saved.toISOString(), answers };
}
