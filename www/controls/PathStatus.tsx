import { activity, envelope, requested, scene, unlinked } from "../state/page.ts";
import { Working } from "./Working.tsx";
import { counted } from "./wording.ts";

/** How far the search of the path has come, with the button that pauses it. */
export function PathStatus() {
  const explorer = scene.value?.explorer;
  if (explorer?.failure.value) return <span>The search stopped because of an error</span>;
  if (unlinked.value && !activity.value) return <span>No link yet</span>;
  if (!explorer || activity.value || requested.value) {
    return <Working text={activity.value ?? "Loading"} />;
  }
  // The ticks on the slider show the changes to the eye.
  if (explorer.pathFinished.value && envelope.value) {
    return (
      <span class="unseen">{counted(envelope.value.segments.length - 1, "change")} along η</span>
    );
  }
  const paused = explorer.paused.value;
  return (
    <span class="searching">
      <Working
        text={paused ? "Stopped" : "Searching every η"}
        share={envelope.value?.progress ?? 0}
      />
      <button type="button" data-testid="pause" onClick={() => explorer.pause(!paused)}>
        {paused ? "Go on" : "Stop"}
      </button>
    </span>
  );
}
