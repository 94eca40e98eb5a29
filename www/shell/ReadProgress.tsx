import { useEffect, useState } from "preact/hooks";
import { Working } from "../controls/Working.tsx";
import { loadedShare, opening } from "../state/files/file-queue.ts";
import { dialog } from "../state/messages/dialog.ts";
import { activity } from "../state/page.ts";

function Progress({ cancel }: { cancel(): void }) {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const clock = setInterval(() => setSeconds((before) => before + 0.5), 500);
    return () => clearInterval(clock);
  }, []);
  // Most files open before anyone could read this.
  if (seconds === 0) return null;
  return (
    <div class="notice" data-testid="reading">
      <p role="status">
        <Working text={activity.value ?? "Reading"} share={loadedShare.value} />
      </p>
      <span class="quiet">{Math.ceil(seconds)}&nbsp;s</span>
      <button type="button" class="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

export function ReadProgress() {
  const control = opening.value;
  return control && dialog.value !== "columns" ? <Progress cancel={() => control.abort()} /> : null;
}
