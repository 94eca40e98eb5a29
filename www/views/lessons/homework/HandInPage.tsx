import { useState } from "preact/hooks";
import { notify } from "../../../state/messages/notices.ts";
import { lastPlace, linkTo, linkToPage } from "../current-step.ts";
import { hasTask, type Lesson, type TaskStep } from "../lesson.ts";
import { onValidForm } from "../on-valid-form.ts";
import { saveText } from "../save-text.ts";
import { handedIn, type KeptAnswer, keepStudent, storedAnswer, storedStudent } from "./answers.ts";
import { EarlierAnswers } from "./EarlierAnswers.tsx";
import { forgetAnswers } from "./earlier-answers.ts";
import { writeHandIn } from "./hand-in.ts";
import { isUnreadable } from "./typed-number.ts";
import "./homework.css";

function State({
  step,
  answer: { text, earlier, unsure },
}: {
  step: TaskStep;
  answer: KeptAnswer;
}) {
  if (earlier && (unsure || !text)) return <b>Task changed since you answered</b>;
  if (isUnreadable(step, text)) return <b>Not a number yet</b>;
  return text.trim() ? <span class="quiet">Answered</span> : <b>No answer yet</b>;
}

/** After a homework's last step: what is answered, and the file to send. */
export function HandInPage({ lesson }: { lesson: Lesson }) {
  const student = storedStudent(lesson) ?? { name: "" };
  const [outcome, setOutcome] = useState("");
  const handIn = () => {
    const text = writeHandIn(lesson, student, new Date(), (step) =>
      handedIn(storedAnswer(lesson, step)),
    );
    const saved = saveText(text, `${lesson.title.slice(0, 40)} ${student.name}`, ".hand-in.json");
    setOutcome(`${saved} Send that file to your teacher.`);
  };
  const clear = () => {
    const run = forgetAnswers(lesson);
    setOutcome("");
    notify({ kind: "note", text: "Your answers were cleared.", action: { label: "Undo", run } });
  };
  return (
    <div class="lesson-page">
      <a class="quiet" href={linkTo(lastPlace(lesson))}>
        Back to {lesson.title}
      </a>
      <h2>Hand in</h2>
      <ul class="entries">
        {lesson.steps.map(
          (step, at) =>
            hasTask(step) && (
              <li key={step.title}>
                <a href={linkTo({ lesson, step: at, shown: false })}>{step.title}</a>
                <State step={step} answer={storedAnswer(lesson, step)} />
              </li>
            ),
        )}
      </ul>
      <form class="row">
        <label>
          Your name{" "}
          <input
            class="box"
            required
            pattern=".*\S.*"
            maxLength={100}
            autocomplete="name"
            value={student.name}
            onInput={(event) =>
              keepStudent(lesson, { ...student, name: event.currentTarget.value })
            }
          />
        </label>
        <label>
          Student number{" "}
          <input
            class="box student-number"
            maxLength={40}
            autocomplete="off"
            placeholder="optional"
            value={student.studentNumber ?? ""}
            onInput={(event) =>
              keepStudent(lesson, { ...student, studentNumber: event.currentTarget.value })
            }
          />
        </label>
        <button type="submit" class="button primary" onClick={onValidForm(handIn)}>
          Save the hand-in
        </button>
      </form>
      <p role="status">{outcome}</p>
      <p class="quiet">
        Nothing is uploaded. This browser keeps your answers, so you can change them and save again.
        But Safari may delete them after seven days without a visit, and a private window deletes
        them when it closes. So save a hand-in (the file with your answers) whenever you stop, even
        if you have not finished.
      </p>
      <EarlierAnswers lesson={lesson} />
      <p class="quiet">
        On a shared computer,{" "}
        <button type="button" class="inline" onClick={clear}>
          clear your answers
        </button>{" "}
        when you have the file.
      </p>
      <p class="quiet">
        For the teacher: <a href={linkToPage(lesson, "marks")}>mark hand-ins</a>.
      </p>
    </div>
  );
}
