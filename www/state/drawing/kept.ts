// Keeps each drawing among the user's own data: in memory, and in the browser for a reload.
import { DRAWN, firstAttribute } from "../choices.ts";
import { notifyUnstored } from "../notices.ts";
import { held, holdAs, keptFiles, uniqueKey } from "../own-files.ts";
import { store } from "../saved/store.ts";
import { type DrawnNetwork, positionsOf } from "./drawn-network.ts";
import { storedFiles } from "./stored-files.ts";
import { toDataset } from "./to-dataset.ts";

export interface KeptDrawing {
  readonly key: string;
  readonly title: string;
}

/** Its title differs from the others in the Data menu. */
export function newDrawing(wanted: string): KeptDrawing {
  const taken = new Set(keptFiles().map(([, title]) => title));
  let title = wanted;
  for (let number = 2; taken.has(title); number++) title = `${wanted} ${number}`;
  return { key: uniqueKey(DRAWN), title };
}

let warned = false;

function storeDrawing({ key, title }: KeptDrawing, drawn: DrawnNetwork): void {
  store(key, storedFiles(title, drawn)).catch(() => {
    if (!warned) notifyUnstored("your drawing");
    warned = true;
  });
}

export function keepDrawing(drawing: KeptDrawing, drawn: DrawnNetwork): void {
  const dataset = toDataset(drawn);
  const given = { positions: positionsOf(drawn) };
  holdAs(drawing.key, { title: drawing.title, dataset, given, attribute: firstAttribute(dataset) });
  storeDrawing(drawing, drawn);
}

/** The data in memory stays the same object, so that its scene and its path stay too. */
export function keepPositions(drawing: KeptDrawing, drawn: DrawnNetwork): void {
  const own = held(drawing.key);
  const moved = { given: { positions: positionsOf(drawn) }, view: undefined, files: undefined };
  if (own) Object.assign(own, moved);
  storeDrawing(drawing, drawn);
}
