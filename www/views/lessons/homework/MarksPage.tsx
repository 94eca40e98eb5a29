import { useState } from "preact/hooks";
import { ANSWERS_ARE_READABLE } from "../../../controls/homework-words.ts";
import { FileButton } from "../../../controls/OpenButton.tsx";
import { useResult } from "../../../controls/use-result.ts";
import { counted } from "../../../controls/wording.ts";
import { notify } from "../../../state/messages/notices.ts";
import { linkTo, linkToPage } from "../current-step.ts";
import { type Lesson, tasksOf } from "../lesson.ts";
import { saveText } from "../save-text.ts";
import { clearTable, decide, filesIn, tableOf } from "./kept-table.ts";
import { knownCopies } from "./known-copies.ts";
import { MarksTable } from "./MarksTable.tsx";
import { type MarkSheet, markSheet, sheetCsv } from "./mark-sheet.ts";
import { SOLVER } from "./page-solver.ts";
import { type TeacherMarks, withTeacherMarks } from "./teacher-marks.ts";
import "./homework.css";

interface Props {
  lesson: Lesson;
  sheet: MarkSheet;
}

const giveMarks = (lesson: Lesson, given: TeacherMarks) =>
  decide(lesson, ({ marks }) => ({ marks: { ...marks, ...given } }));

const cellsToCheck = (rows: MarkSheet["rows"]) =>
  rows.flatMap(({ tasks }) => tasks.filter((cell) => cell.unsure));

function LeftOut({ lesson, sheet: { leftOut, doubtful } }: Props) {
  if (leftOut.length === 0) return null;
  return (
    <>
      <div class="fault" role="alert">
        Left out:
        <ul>
          {leftOut.map((sentence, at) => (
            <li key={at}>{sentence}</li>
          ))}
        </ul>
      </div>
      {doubtful.map(({ id, title, files }) => (
        <p key={id}>
          The lesson “{title}” of {files[0]}
          {files.length > 1 && ` and ${files.length - 1} more`} is partly like this one. If it is an
          earlier copy of this homework,{" "}
          <button
            type="button"
            class="inline"
            onClick={() => decide(lesson, ({ accepted }) => ({ accepted: [...accepted, id] }))}
          >
            mark {counted(files.length, "hand-in")} anyway
          </button>
          .
        </p>
      ))}
    </>
  );
}

function ToCheck({ lesson, sheet }: Props) {
  const unsure = cellsToCheck(sheet.rows);
  const proposed = unsure.filter(({ mark }) => mark !== undefined);
  if (unsure.length === 0) return null;
  const confirm = () =>
    giveMarks(lesson, Object.fromEntries(proposed.map(({ id, mark }) => [id, mark])));
  return (
    <p>
      Some answers say “To check”. If the box under such an answer is empty, it counts as 0 until
      you type a mark.
      {proposed.length > 0 && (
        <>
          {" "}
          If a task has changed since the student answered, the page can only guess the mark. The
          note says why. Change the marks that are wrong, and then{" "}
          <button type="button" class="inline" onClick={confirm}>
            confirm the rest
          </button>
          .
        </>
      )}
    </p>
  );
}

/** The teacher's table of a class's hand-ins. */
export function MarksPage({ lesson }: { lesson: Lesson }) {
  const table = tableOf(lesson);
  const { packed, accepted, marks } = table;
  const { value, fault } = useResult([packed, accepted.join()], () =>
    markSheet(lesson, filesIn(table), SOLVER, { known: knownCopies(), accepted }),
  );
  const sheet = value && withTeacherMarks(lesson, value, marks);
  const [outcome, setOutcome] = useState("");
  const rows = sheet?.rows ?? [];
  const toCheck = cellsToCheck(rows).length;
  const summary = `${counted(rows.length, "hand-in")} marked${toCheck ? `, with ${counted(toCheck, "answer")} to check` : ""}.`;
  const clear = () => {
    const run = clearTable(lesson);
    setOutcome("");
    notify({ kind: "note", text: "The table was cleared.", action: { label: "Undo", run } });
  };
  return (
    <div class="lesson-page wide">
      <a class="quiet" href={linkTo({ lesson, step: 0, shown: false })}>
        Back to {lesson.title}
      </a>
      <h2>Marks</h2>
      <p>
        Drop the students’ hand-ins, or the folder that holds them, on this page. The page marks
        each hand-in. Nothing is uploaded. To change a mark, type a number from 0 to 1 in its box.
        {tasksOf(lesson).some(({ task }) => task.kind === "sentences") &&
          " You mark the answers in sentences yourself. As soon as you mark such a task for one student, that task counts in every student’s total."}
      </p>
      <div class="row">
        <FileButton label="Add hand-ins" />
        {sheet && rows.length > 0 && (
          <button
            type="button"
            class="button primary"
            onClick={() =>
              setOutcome(saveText(sheetCsv(lesson, sheet), `${lesson.title} marks`, ".csv"))
            }
          >
            Save as CSV
          </button>
        )}
        {packed && (
          <button type="button" class="button" onClick={clear}>
            Clear the table
          </button>
        )}
        <p class="quiet" role="status">
          {sheet ? `${summary} ${outcome}` : !fault && "Marking…"}
        </p>
      </div>
      {fault && (
        <p class="fault" role="alert">
          Nothing was marked: {fault}
        </p>
      )}
      {sheet && <LeftOut lesson={lesson} sheet={sheet} />}
      {sheet && rows.length > 0 && (
        <>
          <MarksTable
            lesson={lesson}
            sheet={sheet}
            onMark={(cell, mark) => giveMarks(lesson, { [cell]: mark })}
          />
          <ToCheck lesson={lesson} sheet={sheet} />
        </>
      )}
      {rows.length === 1 && (
        <p class="quiet">
          Are you the student? To continue from this hand-in, open it on{" "}
          <a href={linkToPage(lesson, "hand-in")}>the page for handing in</a>.
        </p>
      )}
      <p class="quiet">
        This browser keeps the table, with your marks, until you clear it. Safari may delete it
        after seven days without a visit, so save the CSV too. {ANSWERS_ARE_READABLE}
      </p>
    </div>
  );
}
