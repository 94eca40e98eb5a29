import { requested, scene } from "../../state/page.ts";
import { fits } from "./current-step.ts";
import type { Answer } from "./homework/answers.ts";
import { PartitionTask } from "./homework/PartitionTask.tsx";
import { LiveView } from "./LiveView.tsx";
import { hasTask, type Step } from "./lesson.ts";
import type { Setting } from "./view-line.ts";

interface Props {
  step: Step;
  setting: Setting;
  /** To the step's task, if it has one. */
  answer?: Answer;
}

/** A step's live view, less what would give away the answer to its task. */
export function StepView({ step, setting, answer }: Props) {
  const now = scene.value;
  if (hasTask(step) && step.task.kind === "partition" && answer) {
    return (
      <div class="live building">
        {now && fits(now, setting) && (
          <PartitionTask
            key={step.task.asked + step.title}
            scene={now}
            step={step}
            answer={answer}
          />
        )}
      </div>
    );
  }
  // Until this step's network is ready, the view still has the numbers of the step before.
  const isStale = Boolean(now && requested.value && !fits(now, setting));
  return (
    <div
      class={step.task?.showsNumbers === false ? "live without-numbers" : "live"}
      aria-busy={isStale}
    >
      {now && <LiveView scene={now} setting={setting} />}
    </div>
  );
}
