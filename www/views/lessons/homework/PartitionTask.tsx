import { useLayoutEffect, useState } from "preact/hooks";
import { setExtra } from "../../../state/history.ts";
import { addEdit, edit } from "../../../state/own-partition/edits.ts";
import { goal } from "../../../state/own-partition/goal.ts";
import { editing } from "../../../state/own-partition/shown.ts";
import { parsePartition, partitionText } from "../../../state/own-partition/text.ts";
import type { Scene } from "../../../state/scene.ts";
import { LiveView } from "../LiveView.tsx";
import type { TaskStep } from "../lesson.ts";
import { addressOf } from "../view-line.ts";
import type { Answer } from "./answers.ts";
import { useTarget } from "./use-target.ts";

function isPartition(text: string, nodeCount: number): boolean {
  try {
    return Boolean(parsePartition(text, nodeCount));
  } catch {
    return false;
  }
}

/** Beat the optimizer, from the student's answer so far, or with every node alone. */
export function PartitionTask({
  scene,
  step,
  answer,
}: {
  scene: Scene;
  step: TaskStep;
  answer: Answer;
}) {
  const { target: mark, fault } = useTarget(step);
  const { names } = scene.graph;
  const start = partitionText(Uint32Array.from(names, (_, node) => node + 1));
  const kept = isPartition(answer.text, names.length) ? answer.text : start;
  const { eta } = addressOf(step.before);
  const [adopted, setAdopted] = useState<string>();
  const { text } = edit.value;

  useLayoutEffect(() => {
    goal.value = { eta, mark, start };
    return () => {
      goal.value = undefined;
    };
  }, [eta, mark, start]);

  // What was built elsewhere on this network, where the best found can be copied, is no answer.
  useLayoutEffect(() => {
    if (!editing.value) setExtra("edit", "1");
    if (adopted !== kept || !text) {
      addEdit(scene.choices.source, { text: kept });
      setAdopted(kept);
    } else if (text !== kept) {
      setAdopted(text);
      answer.set(text);
    }
  });

  if (fault)
    return (
      <p class="task-fault" role="alert">
        This task has no mark: {fault}
      </p>
    );
  const ready = adopted && text && editing.value && mark !== undefined;
  return ready ? <LiveView scene={scene} setting={step.before} /> : null;
}
