import { safeStem } from "../../export/names.ts";
import { FRAME_CAVEAT, save } from "../../export/save.ts";

/** Downloads a file that is named after a title, and returns a sentence that says so. */
export function saveText(content: string | Uint8Array, title: string, ending: string): string {
  const name = safeStem(title, "lesson") + ending;
  save(new Blob([content as BlobPart], { type: "application/octet-stream" }), name);
  return `Saved ${name}.${parent === window ? "" : ` ${FRAME_CAVEAT}`}`;
}
