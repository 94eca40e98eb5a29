import { linkWith, NOWHERE } from "./current-step.ts";
import { progressIn } from "./progress.ts";

/** Beside a lesson in a list: that it is finished, or the way back to the furthest step. */
export function ProgressLink({ id }: { id: string }) {
  const { step = 0, finished } = progressIn(id) ?? {};
  if (finished) return <span class="progress">✓ Finished</span>;
  if (step <= 0) return null;
  return (
    <a class="progress" href={linkWith(undefined, { ...NOWHERE, lesson: id, step: `${step + 1}` })}>
      Continue at step {step + 1}
    </a>
  );
}
