import { useResult } from "../../../controls/use-result.ts";
import type { TaskStep } from "../lesson.ts";
import { SOLVER } from "./page-solver.ts";

/** A task's right number or its mark, once the engine has it. */
export function useTarget(step: TaskStep): { target?: number; fault?: string } {
  const key = JSON.stringify([step.task, step.before]);
  const { value: target, fault } = useResult([key], () => SOLVER.target(step));
  return { target, fault };
}
