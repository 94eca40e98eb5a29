import { counted, timeText } from "../../../controls/wording.ts";
import { notify } from "../../../state/messages/notices.ts";
import type { Lesson } from "../lesson.ts";
import { timeOf } from "./answer-sheets.ts";
import { goOnFrom, type MatchedSheet, offeredSheets } from "./earlier-answers.ts";
import { openOwnHandIn } from "./open-own-hand-in.ts";

function Offer({ lesson, match }: { lesson: Lesson; match: MatchedSheet }) {
  const { sheet } = match;
  const take = () => {
    const { count, undo } = goOnFrom(lesson, match);
    const text = `Copied ${counted(count, "answer")}. Check that each answer still fits its task.`;
    notify({ kind: "note", text, action: { label: "Undo", run: undo } });
  };
  return (
    <p class="quiet">
      This browser also has answers to {sheet.lesson ? `“${sheet.lesson}”` : "a homework"} from{" "}
      {timeText(timeOf(sheet))}. Its tasks were different. If that was an earlier copy of this
      homework,{" "}
      <button type="button" class="inline" onClick={take}>
        use those answers here
      </button>
      .
    </p>
  );
}

/** Answers that only the student can tell to be for this homework. */
export function OfferedAnswers({ lesson }: { lesson: Lesson }) {
  return (
    <>
      {offeredSheets(lesson).map((match) => (
        <Offer key={match.sheet.records[0].id} lesson={lesson} match={match} />
      ))}
    </>
  );
}

/** The ways to bring in answers that were given elsewhere. */
export function EarlierAnswers({ lesson }: { lesson: Lesson }) {
  return (
    <>
      <div class="row">
        <label class="button">
          Continue from your hand-in
          <input
            type="file"
            class="unseen"
            onChange={({ currentTarget: input }) => {
              if (input.files?.[0]) void openOwnHandIn(lesson, input.files[0]);
              // Otherwise choosing the same file again would be no change.
              input.value = "";
            }}
          />
        </label>
        <span class="quiet">This loads your answers from a file that you saved earlier.</span>
      </div>
      <OfferedAnswers lesson={lesson} />
    </>
  );
}
