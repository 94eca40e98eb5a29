// The marks of a whole class, as rows and as CSV.
import { type Cell, csv } from "../../../export/csv.ts";
import { reasonOf } from "../../../state/notices.ts";
import { type Lesson, tasksOf } from "../lesson.ts";
import { type HandIn, MOST_HAND_IN_BYTES, readHandIn } from "./hand-in.ts";
import { answersTo, type Marked, markAnswers, type Solver } from "./marking.ts";

export type HandInFile = Pick<File, "name" | "size" | "text">;

export interface Row {
  readonly name: string;
  readonly file: string;
  readonly saved: string;
  readonly tasks: readonly Marked[];
  readonly total: number;
  readonly notes: readonly string[];
}

export interface MarkSheet {
  /** By name, and then by time. */
  readonly rows: readonly Row[];
  /** A sentence for each file that has no row. */
  readonly leftOut: readonly string[];
}

/** How many tasks the page marks. */
export const outOf = (lesson: Lesson) =>
  tasksOf(lesson).filter(({ task }) => task.kind !== "sentences").length;

const byName = new Intl.Collator("en", { sensitivity: "base" }).compare;

async function readFile(file: HandInFile): Promise<HandIn> {
  if (file.size > MOST_HAND_IN_BYTES) throw new Error("it is too large to be a hand-in");
  return readHandIn(await file.text());
}

/** Two students may share a name, so neither row replaces the other. */
function withNamesakes(row: Row, rows: readonly Row[]): Row {
  const namesakes = rows.filter(({ name }) => byName(name, row.name) === 0);
  if (namesakes.length === 1) return row;
  const note = `Hand-in ${namesakes.indexOf(row) + 1} of ${namesakes.length} with this name, by time saved.`;
  return { ...row, notes: [note, ...row.notes] };
}

/** Rejects only if the engine cannot work out a task, which is no student's fault. */
export async function markSheet(
  lesson: Lesson,
  files: readonly HandInFile[],
  solver: Solver,
): Promise<MarkSheet> {
  const [rows, leftOut]: [Row[], string[]] = [[], []];
  const seen = new Map<string, string>();
  const titles = tasksOf(lesson).map(({ title }) => title);
  for (const file of files) {
    const read = await readFile(file)
      .then((handIn) => ({ handIn, answers: answersTo(lesson, handIn) }))
      .catch((error) => void leftOut.push(`${file.name}: ${reasonOf(error)}`));
    if (!read) continue;
    const { handIn, answers } = read;
    const content = JSON.stringify(handIn);
    const first = seen.get(content);
    if (first !== undefined) {
      if (first !== file.name) leftOut.push(`${file.name}: it is a copy of ${first}.`);
      continue;
    }
    seen.set(content, file.name);
    const tasks = await markAnswers(lesson, answers, solver);
    const dropped = handIn.answers.filter((each) => each.answer && !answers.includes(each));
    const notes = [
      ...tasks.flatMap(({ note }, at) => (note ? [`${titles[at]}: ${note}.`] : [])),
      ...dropped.map(({ task }) => `${task}: answered, but no task of this lesson.`),
    ];
    const total = tasks.reduce((sum, { mark = 0 }) => sum + mark, 0);
    rows.push({ name: handIn.name, file: file.name, saved: handIn.saved, tasks, total, notes });
  }
  rows.sort((a, b) => byName(a.name, b.name) || Date.parse(a.saved) - Date.parse(b.saved));
  return { rows: rows.map((row) => withNamesakes(row, rows)), leftOut };
}

export function sheetCsv(lesson: Lesson, { rows }: MarkSheet): Uint8Array {
  const columns = tasksOf(lesson).flatMap(({ title, task }) => [
    `${title}: ${task.kind === "partition" ? "L" : "answer"}`,
    `${title}: mark`,
  ]);
  const cells = ({ name, total, tasks, notes, saved, file }: Row): Cell[] => [
    ...[name, total, outOf(lesson)],
    ...tasks.flatMap(({ answer, mark = "" }) => [answer, mark]),
    ...[notes.join(" "), saved, file],
  ];
  return csv([
    ["name", "total", "out of", ...columns, "notes", "saved", "file"],
    ...rows.map(cells),
  ]);
}
