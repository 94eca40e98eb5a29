// The ways into drawing.
import { batch } from "@preact/signals";
import { chooseSource } from "../data/choose-source.ts";
import { dataTitle } from "../data/titles.ts";
import { chosenData, extras, select } from "../page.ts";
import type { ChosenData } from "../scene/scene-types.ts";
import { EMPTY, FIRST_TITLE, MOST_NODES } from "./drawn-network.ts";
import { keepDrawing, newDrawing } from "./kept.ts";

/** Why the data cannot be drawn on, if it cannot. */
export function refusalOf(data: ChosenData): string | undefined {
  const count = data.loaded.dataset.ids.length;
  if (count <= MOST_NODES) return undefined;
  return (
    `${dataTitle(data)} has ${count.toLocaleString("en")} nodes. A drawing can have at most ` +
    `${MOST_NODES}, so that you can click each node and see the modules right after each change.`
  );
}

export function start(from: "empty" | "copy"): void {
  const data = chosenData.peek();
  const refusal = from === "copy" && data && refusalOf(data);
  if (refusal) throw new Error(refusal);
  // What the other tabs and views had in the address does not fit a network that changes.
  const { mode, hide, show, colour } = extras.peek();
  const kept = Object.entries({ mode, hide, show, colour }).filter(([, value]) => value);
  batch(() => {
    select([]);
    extras.value = { ...Object.fromEntries(kept), draw: "1" };
    if (from === "copy") return;
    const drawing = newDrawing(FIRST_TITLE);
    void keepDrawing(drawing, EMPTY);
    void chooseSource({ files: drawing.key });
  });
}
