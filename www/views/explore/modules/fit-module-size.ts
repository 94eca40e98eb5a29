// Looks for the module size that gives about ten modules, and turns to it.
import { effect } from "@preact/signals";
import { workerQueue } from "../../../engine/workers.ts";
import { clearNotices, notify, reasonOf } from "../../../state/notices.ts";
import { choose, eta, scene } from "../../../state/scene.ts";
import { fitting, type Listed } from "../panel-state.ts";

const WANTED = 10;

export async function fitModuleSize({ scene: { explorer, choices } }: Listed): Promise<void> {
  const control = new AbortController();
  fitting.value = control;
  clearNotices();
  // The path at this size is about to be left, and its searches would hold the workers.
  const wasPaused = explorer.paused.peek();
  explorer.pause(true);
  const unwatch = effect(() => {
    if (scene.value?.explorer !== explorer) control.abort();
  });
  try {
    const at = eta.peek();
    const { markovTime } = await workerQueue.run(
      (engine) => engine.markovTimeFor(WANTED, at, choices.seed),
      { problem: explorer.problem, signal: control.signal },
    );
    await choose({ markovTime });
  } catch (error) {
    if (control.signal.aborted) return;
    notify({ kind: "error", text: `No module size was found: ${reasonOf(error)}` });
  } finally {
    unwatch();
    explorer.pause(wasPaused);
    fitting.value = undefined;
  }
}
