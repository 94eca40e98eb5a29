import { useState } from "preact/hooks";
import { notify } from "../../../state/notices.ts";
import { lastPlace, linkTo, linkToPage } from "../current-step.ts";
import { hasTask, type Lesson, type TaskStep } from "../lesson.ts";
import { saveText } from "../save-text.ts";
import { forgetAnswers, storedAnswer, storedName } from "./answers.ts";
import { writeHandIn } from "./hand-in.ts";
import { isUnreadable } from "./marking.ts";
import "./homework.css";

function State({ step, text }: { step: TaskStep; text: string }) {
  if (isUnreadable(step, text)) return <b>Not a number yet</b>;
  return text.trim() ? <span class="quiet">Answered</span> : <b>No answer yet</b>;
}

/** After a homework's last step: what is answered, and the file to send. */
export function HandInPage({ lesson }: { lesson: Lesson }) {
  const name = storedName(lesson);
  const [outcome, setOutcome] = useState("");
  const handIn = (event: Event) => {
    event.preventDefault();
    const text = writeHandIn(
      lesson,
      name.text,
      new Date(),
      (step) => storedAnswer(lesson, step).text,
    );
    const saved = saveText(text, `${lesson.title.slice(0, 40)} ${name.text}`, ".hand-in.json");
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
                <State step={step} text={storedAnswer(lesson, step).text} />
              </li>
            ),
        )}
      </ul>
      <form class="row" onSubmit={handIn}>
        <label>
          Your name{" "}
          <input
            class="box"
            required
            pattern=".*\S.*"
            maxLength={100}
            autocomplete="name"
            value={name.text}
            onInput={(event) => name.set(event.currentTarget.value)}
          />
        </label>
        <button type="submit" class="button primary">
          Save the hand-in
        </button>
      </form>
      <p role="status">{outcome}</p>
      <p class="quiet">
        Nothing is uploaded. Your answers stay in this browser, so you can change them and save
        again. On a shared computer,{" "}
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
