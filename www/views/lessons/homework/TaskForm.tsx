import { filled } from "../filled.ts";
import type { TaskStep } from "../lesson.ts";
import { Prose } from "../Prose.tsx";
import type { Answer } from "./answers.ts";
import { MOST_ANSWER_CHARACTERS } from "./hand-in.ts";
import { isUnreadable } from "./typed-number.ts";
import "./homework.css";

interface Props {
  step: TaskStep;
  answer: Answer;
}

function Field({ step, answer: { text, set } }: Props) {
  const { task, before } = step;
  const typed = {
    class: "box",
    "aria-label": "Your answer",
    value: text,
    onInput: (event: Event) => set((event.currentTarget as HTMLInputElement).value),
  };
  switch (task.kind) {
    case "choice":
      return task.options.map((option) => (
        <label key={option.text} class="option">
          <input
            type="radio"
            name="task"
            checked={option.text === text}
            onChange={() => set(option.text)}
          />
          <span>
            <Prose markdown={filled(option.text, before)} inline />
          </span>
        </label>
      ));
    case "number": {
      const unreadable = isUnreadable(step, text);
      return (
        <>
          <input {...typed} maxLength={40} autocomplete="off" aria-invalid={unreadable} />
          {unreadable && <p class="fault">Type only a number, such as 2.5.</p>}
          {task.tolerance > 0 && (
            <p class="quiet">
              Your answer counts as right if it differs from the exact number by {task.tolerance} or
              less.
            </p>
          )}
        </>
      );
    }
    case "partition":
      return <p class="quiet">The partition in the picture is your answer. Each move is kept.</p>;
    case "sentences":
      return <textarea {...typed} rows={6} maxLength={MOST_ANSWER_CHARACTERS} />;
  }
}

/** Tells the student that the task has changed since they answered it. */
function Changed({ step, answer: { earlier, text, offered, set } }: Props) {
  if (!earlier) return null;
  const usable = text || offered;
  const quoted = step.task.kind === "choice" || (step.task.kind === "number" && !text);
  return (
    <p class="quiet">
      This task has changed since you answered it.{" "}
      {quoted && `Your answer was “${filled(earlier.answer, step.before)}”. `}
      {usable
        ? "Check that your answer still fits. "
        : "That option is no longer here, so choose again."}
      {usable && (
        <button type="button" class="button" onClick={() => set(usable)}>
          Use that answer
        </button>
      )}
    </p>
  );
}

/** The question of a task, and the place for its answer. It never says what is right. */
export function TaskForm({ step, answer }: Props) {
  const { text } = answer;
  return (
    <fieldset class="task">
      <legend>
        <h3>Task</h3>
      </legend>
      <Prose markdown={filled(step.question, step.before)} />
      <Field step={step} answer={answer} />
      <Changed step={step} answer={answer} />
      <p class="quiet" role="status">
        {text && !isUnreadable(step, text) && "Kept for your hand-in."}
      </p>
    </fieldset>
  );
}
