// Shows in this tab what another tab has drawn.

import { held, release, storedData } from "../data/own-files.ts";
import { notify, reasonOf } from "../messages/notices.ts";
import { chosenData, requested, scene, showChange } from "../page.ts";
import { isUnwritten } from "../saved/drawing-store.ts";
import { sameRevision } from "../saved/uses.ts";
import { DRAWN, isDrawing } from "../settings/choices.ts";
import { carryOver } from "./carry-over.ts";
import { rereadings } from "./kept.ts";

async function showAgain(key: string): Promise<void> {
  const [choices, shown] = [chosenData.peek()?.choices, scene.peek()];
  if (!choices || !isDrawing(choices.source) || choices.source.files !== key) return;
  if (shown) carryOver(shown, key);
  try {
    if (!(await showChange(choices))) return;
    rereadings.value++;
    // The other tab may have gone on in the meantime.
    followOtherTabs();
  } catch (error) {
    const text = `Another tab changed this drawing, but the new version could not be opened here: ${reasonOf(error)}`;
    notify({ kind: "error", text });
  }
}

/** Lets go of the drawings in memory that are out of date, and reads the one on screen again. */
export function followOtherTabs(): void {
  document.addEventListener("visibilitychange", followOtherTabs);
  // A hidden tab need not search at every edit, and what the user has just asked for goes first.
  if (document.hidden || requested.peek()) return;
  for (const { key, revision } of storedData.peek()) {
    const own = key.startsWith(DRAWN) && held(key);
    if (!own || isUnwritten(key) || sameRevision(own.revision, revision)) continue;
    release(key);
    void showAgain(key);
  }
}
