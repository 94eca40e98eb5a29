// A reload ends IndexedDB's writes that are under way. A file can be opened again, but a drawing
// cannot, so it waits in local storage, which writes at once.
import { untracked } from "@preact/signals";
import type { InputFile } from "../../engine/reader-records.ts";
import { drawingFiles } from "./drawing-files.ts";
import { forgetText, recallAll, storeText } from "./text-records.ts";

type Files = readonly InputFile[];

const underWay = new Map<string, Files>();

function setAside(): void {
  for (const [key, [file]] of underWay) {
    storeText("drawing", key, new TextDecoder().decode(file?.bytes));
  }
}

/** Sets the drawing aside if the page is left before `writing` ends. */
export function keepUntilWritten(key: string, files: Files, writing: Promise<void>): Promise<void> {
  addEventListener("pagehide", setAside);
  underWay.set(key, files);
  return writing.finally(() => underWay.get(key) === files && underWay.delete(key));
}

/** The drawings that were set aside, by key. Each is handed out once. */
export function takeUnwritten(): [string, Files][] {
  return untracked(() => recallAll("drawing")).map(({ id, text }) => {
    forgetText("drawing", id);
    return [id, drawingFiles(text)];
  });
}
