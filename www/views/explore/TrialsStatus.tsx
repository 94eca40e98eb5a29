import { Working } from "../../controls/Working.tsx";
import type { BackgroundTrials } from "../../state/jobs/background.ts";

interface Props {
  trials: BackgroundTrials<unknown>;
  /** What is said while they run, and the button's text while they do not. */
  running: string;
  start: string;
}

/** How far some background work is, with the button that starts or stops it. */
export function TrialsStatus({ trials, running, start }: Props) {
  const isRunning = trials.state.value === "running";
  if (isRunning && trials.isBrief) return <Working text={running} share={trials.progress.value} />;
  return (
    <>
      {isRunning && (
        <>
          <Working text={running} share={trials.progress.value} />{" "}
        </>
      )}
      <button
        type="button"
        class="link"
        aria-label={isRunning ? `Stop: ${running}` : undefined}
        onClick={() => trials.ask(!isRunning)}
      >
        {isRunning ? "Stop" : start}
      </button>
    </>
  );
}
