// Puts the browser's drawings in the Data menu. Unlike a file, a drawing cannot be opened again.
import { effect } from "@preact/signals";
import { readAddress, writeAddress } from "../address.ts";
import { DEFAULT_ETA, DRAWN, isDrawing } from "../choices.ts";
import { lastChoices, storedDrawings } from "../own-files.ts";
import { allUses, describeUse, type Use } from "../saved/store.ts";
import { chosenData } from "../scene.ts";
import { rememberTitle } from "../titles.ts";
import { FIRST_TITLE } from "./drawn-network.ts";

function list(uses: readonly Use[]): void {
  const drawings = uses
    .filter(({ key, size }) => key.startsWith(DRAWN) && size > 0)
    .sort((a, b) => a.time - b.time);
  for (const { key, address } of drawings) {
    if (!address || lastChoices.has(key)) continue;
    const choices = { ...readAddress(address).choices, source: { files: key } };
    lastChoices.set(key, choices);
    rememberTitle(choices);
  }
  storedDrawings.value = drawings.map(({ key, title = FIRST_TITLE }) => [key, title]);
}

/** A store that fails is reported when a drawing is saved. */
const ignore = () => {};

export function listStoredDrawings(): void {
  allUses().then(list).catch(ignore);
  effect(() => {
    const { choices, loaded } = chosenData.value ?? {};
    if (!choices || !loaded || !isDrawing(choices.source)) return;
    const address = writeAddress({ choices, eta: DEFAULT_ETA, extras: {} });
    describeUse(choices.source.files, { title: loaded.title, address }).then(list).catch(ignore);
  });
}
