// Looks for the module size that gives about ten modules, and turns to it.

import { effect } from "@preact/signals";
import { counted, etaText } from "../../../controls/wording.ts";
import { workerQueue } from "../../../engine/workers.ts";
import { startJob } from "../../../state/jobs/job.ts";
import { clearNotices, notify } from "../../../state/messages/notices.ts";
import { choose, eta, scene } from "../../../state/page.ts";
import { DEFAULT_MARKOV_TIME } from "../../../state/settings/choices.ts";
import { fitting, type Listed } from "../panel-state.ts";
import { MAIN_SHARE, topModules } from "./main-modules.ts";
import { type Fit, searchSize } from "./size-search.ts";

/** How many small separate pieces it takes to bring the main modules up to their share of flow. */
function mainPieces({ modules, scene: { graph } }: Listed): number {
  const { body, apart } = topModules(modules, graph);
  let held = body.reduce((sum, module) => sum + modules.flow[module], 0);
  let count = 0;
  while (held < MAIN_SHARE && count < apart.length) held += modules.flow[apart[count++]];
  return count;
}

async function take(fit: Fit, from: number): Promise<void> {
  const note = (text: string) => notify({ kind: "note", text });
  const size = scene.peek()?.choices.markovTime ?? DEFAULT_MARKOV_TIME;
  if (fit.count === 1) {
    return note(
      "No module size gives about ten modules here. A larger size merges nearly all nodes into one module.",
    );
  }
  if (fit.markovTime <= size) return note("No larger module size gives fewer modules here.");
  await choose({ markovTime: fit.markovTime }, fit.eta === from ? undefined : fit.eta);
  if (fit.eta !== from) {
    note(
      `η is now ${etaText(fit.eta)}, because no module size gives about ten modules at η ${etaText(from)}.`,
    );
  } else if (!fit.isNear) {
    note(
      `No module size gives about ten modules here. The closest result has ${counted(fit.count, "module")}.`,
    );
  }
}

export function fitModuleSize(listed: Listed): void {
  const { explorer, choices } = listed.scene;
  clearNotices();
  // The path at this size is about to be left, and its searches would hold the workers.
  const wasPaused = explorer.paused.peek();
  explorer.pause(true);
  const unwatch = effect(() => {
    if (scene.value?.explorer !== explorer) fitting.peek()?.();
  });
  const at = eta.peek();
  const find = async (signal: AbortSignal) => {
    try {
      const options = { problem: explorer.problem, signal };
      const fit = await searchSize(at, mainPieces(listed), (count, each) =>
        workerQueue.run((engine) => engine.markovTimeFor(count, each, choices.seed), options),
      );
      await take(fit, at);
    } finally {
      unwatch();
      explorer.pause(wasPaused);
      fitting.value = undefined;
    }
  };
  fitting.value = startJob(find, { failureText: "The search for a module size failed" });
}
