import type { InputFile } from "../../engine/reader-records.ts";

/** A workspace's text as a drawing's record. That of an empty canvas has no file. */
export function drawingFiles(text: string): InputFile[] {
  return text ? [{ name: "the drawing", bytes: new TextEncoder().encode(text) }] : [];
}
