import { useState } from "preact/hooks";
import { ANSWERS_ARE_READABLE } from "../../../controls/homework-words.ts";
import { FileButton } from "../../../controls/OpenButton.tsx";
import { useResult } from "../../../controls/use-result.ts";
import { counted } from "../../../controls/wording.ts";
import { linkTo } from "../current-step.ts";
import { type Lesson, tasksOf } from "../lesson.ts";
import { saveText } from "../save-text.ts";
import { handInsOf, setHandIns } from "./hand-in-files.ts";
import { MarksTable } from "./MarksTable.tsx";
import { markSheet, outOf, sheetCsv } from "./mark-sheet.ts";
import { SOLVER } from "./page-solver.ts";
import "./homework.css";

/** The teacher's table of a class's hand-ins. */
export function MarksPage({ lesson }: { lesson: Lesson }) {
  const files = handInsOf(lesson);
  const { value: sheet, fault } = useResult([files], () => markSheet(lesson, files, SOLVER));
  const [outcome, setOutcome] = useState("");
  const { rows = [], leftOut = [] } = sheet ?? {};
  return (
    <div class="lesson-page wide">
      <a class="quiet" href={linkTo({ lesson, step: 0, shown: false })}>
        Back to {lesson.title}
      </a>
      <h2>Marks</h2>
      <p>
        Drop all the hand-ins on this page, or their folder. Each is marked here from its answers,
        and nothing is uploaded.
        {outOf(lesson) < tasksOf(lesson).length &&
          " Sentences are for you to read, and are not in the total."}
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
        {files.length > 0 && (
          <button type="button" class="button" onClick={() => setHandIns(lesson, [])}>
            Clear the table
          </button>
        )}
        <p class="quiet" role="status">
          {sheet ? `${counted(rows.length, "hand-in")} marked. ${outcome}` : !fault && "Marking…"}
        </p>
      </div>
      {fault && (
        <p class="fault" role="alert">
          Nothing was marked: {fault}
        </p>
      )}
      {leftOut.length > 0 && (
        <div class="fault" role="alert">
          Left out:
          <ul>
            {leftOut.map((sentence, at) => (
              <li key={at}>{sentence}</li>
            ))}
          </ul>
        </div>
      )}
      {rows.length > 0 && <MarksTable lesson={lesson} rows={rows} />}
      <p class="quiet">{ANSWERS_ARE_READABLE}</p>
    </div>
  );
}
