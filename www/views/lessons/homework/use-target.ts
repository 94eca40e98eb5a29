import { useEffect, useState } from "preact/hooks";
import { reasonOf } from "../../../state/notices.ts";
import type { TaskStep } from "../lesson.ts";
import { SOLVER } from "./page-solver.ts";

/** A task's right number or its mark, once the engine has it. */
export function useTarget(step: TaskStep): { target?: number; fault?: string } {
  const key = JSON.stringify([step.task, step.before]);
  const [found, setFound] = useState<{ key: string; target?: number; fault?: string }>();
  useEffect(() => {
    let wanted = true;
    SOLVER.target(step).then(
      (target) => wanted && setFound({ key, target }),
      (error) => wanted && setFound({ key, fault: reasonOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [key]);
  return found?.key === key ? found : {};
}
