import { fixed, timeText } from "../../../controls/wording.ts";
import { type Lesson, type TaskStep, tasksOf } from "../lesson.ts";
import { outOf, type Row } from "./mark-sheet.ts";
import type { Marked } from "./marking.ts";

function Answer({ step, marked: { answer, mark } }: { step: TaskStep; marked: Marked }) {
  const { kind } = step.task;
  const text =
    kind === "partition" && typeof answer === "number" ? `L = ${fixed(answer, 3)}` : answer;
  return (
    <td class={kind} data-mark={mark}>
      {mark !== undefined && (
        <span role="img" aria-label={mark ? "right" : "wrong"}>
          {mark ? "✓" : "✗"}
        </span>
      )}{" "}
      {answer === "" ? <span class="quiet">no answer</span> : text}
    </td>
  );
}

export function MarksTable({ lesson, rows }: { lesson: Lesson; rows: readonly Row[] }) {
  const tasks = tasksOf(lesson);
  const noted = rows.some(({ notes }) => notes.length > 0);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="marks" aria-label="Marks" tabIndex={0}>
      <table data-testid="marks">
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col">Out of {outOf(lesson)}</th>
            {tasks.map(({ title }) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
            {noted && <th scope="col">Notes</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th scope="row" title={row.file}>
                {row.name}
                <time class="quiet" dateTime={row.saved}>
                  {timeText(row.saved)}
                </time>
              </th>
              <td class="total">{row.total}</td>
              {row.tasks.map((marked, at) => (
                <Answer key={at} step={tasks[at]} marked={marked} />
              ))}
              {noted && <td class="notes">{row.notes.join(" ")}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
