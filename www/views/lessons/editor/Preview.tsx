import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { fixed } from "../../../controls/wording.ts";
import { addressIsAhead, requested, scene } from "../../../state/page.ts";
import { linkWith } from "../current-step.ts";
import { filled } from "../filled.ts";
import { TaskForm } from "../homework/TaskForm.tsx";
import { useTarget } from "../homework/use-target.ts";
import { hasTask, type Lesson, type TaskStep } from "../lesson.ts";
import { Prediction } from "../Prediction.tsx";
import { Prose } from "../Prose.tsx";
import { StepView } from "../StepView.tsx";
import type { Setting } from "../view-line.ts";

/** The part of a step that a line is in. */
export function partAt({ steps }: Lesson, line: number) {
  const step = steps.findLast(({ lines }) => lines.heading <= line) ?? steps[0];
  const shown = line >= (step.lines.show ?? Infinity);
  return { step, shown, setting: shown ? step.after : step.before };
}

/** For the teacher alone: what the engine makes of the "Answer:" line. */
function Solution({ step }: { step: TaskStep }) {
  const { target, fault } = useTarget(step);
  const building = step.task.kind === "partition";
  const task = { ...step.task, value: "total", tolerance: 0 };
  const { target: best } = useTarget(building ? { ...step, task } : step);
  if (fault)
    return (
      <p class="solution fault" role="alert">
        line {step.lines.heading}: {fault}
      </p>
    );
  if (target === undefined || best === undefined) return <p class="solution">…</p>;
  return (
    <p class="solution" data-testid="solution">
      Only you see this:{" "}
      {building
        ? `the mark to reach is ${fixed(target, 3)}, and the best partition found has L = ${fixed(best, 3)}${target < best ? ", so the mark may be impossible to reach" : ""}.`
        : `the right number is ${Number(target.toPrecision(5))}.`}
    </p>
  );
}

/** The same object while its content is, since views start afresh on a new one. */
function useShown(setting: Setting): Setting {
  const key = JSON.stringify(setting);
  const stable = useMemo(() => setting, [key]);
  const [applied, setApplied] = useState<string>();
  const ready = scene.value && !requested.value;
  useLayoutEffect(() => {
    if (!ready || applied === key || addressIsAhead()) return;
    setApplied(key);
    location.replace(linkWith(stable, {}));
  });
  return stable;
}

/** The step that the cursor is in, as a student sees it. Answers given here are not kept. */
export function Preview({
  lesson,
  line,
  onGoTo,
}: {
  lesson: Lesson;
  line: number;
  onGoTo(line: number): void;
}) {
  const part = partAt(lesson, line);
  const { step, shown } = part;
  const setting = useShown(part.setting);
  const [tried, setTried] = useState<Readonly<Record<string, string>>>({});
  const asked = step.task?.asked ?? step.question;
  const answer = {
    text: tried[asked] ?? "",
    set: (text: string) => setTried({ ...tried, [asked]: text }),
  };
  const guess = (option: string) => {
    answer.set(option);
    onGoTo(step.lines.show ?? line);
  };
  const viewed = { ...step, before: setting };
  return (
    <>
      <div class="step-text">
        <div class="reading">
          <span class="course">
            {lesson.title}, step {lesson.steps.indexOf(step) + 1} of {lesson.steps.length}
          </span>
          <h2>{step.title}</h2>
          <Prose markdown={filled(step.text, step.before)} />
          {hasTask(step) ? (
            <TaskForm step={step} answer={answer} />
          ) : (
            <Prediction step={step} shown={shown} guess={answer.text} onGuess={guess} />
          )}
          {hasTask(step) && "value" in step.task && <Solution step={step} />}
        </div>
      </div>
      <StepView step={viewed} setting={setting} answer={answer} />
    </>
  );
}
