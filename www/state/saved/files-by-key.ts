// Finds the files that an address names: in the browser's store, or inside a share link.
import { withReader } from "../../engine/reader-jobs.ts";
import type { InputFile } from "../../engine/reader-records.ts";
import { edited } from "../data-edits/edited.ts";
import { editsOf } from "../data-edits/record.ts";
import { EMPTY, FIRST_TITLE } from "../drawing/drawn-network.ts";
import { toDataset } from "../drawing/to-dataset.ts";
import { DRAWN, LINKED } from "../settings/choices.ts";
import type { StoredFiles } from "./database.ts";
import { recallDrawing } from "./drawing-store.ts";
import { unpackLink } from "./link.ts";
import { recall } from "./store.ts";
import { readAsStored } from "./stored-reading.ts";
import type { Revision } from "./uses.ts";

/** The network that came with the page itself: from a notebook, or inside a saved HTML file. */
export const carriedFiles = new Map<string, readonly InputFile[]>();

async function filesOf(key: string): Promise<StoredFiles & { revision?: Revision }> {
  const carried = carriedFiles.get(key);
  if (carried) return { files: carried };
  if (key.startsWith(LINKED)) return { files: [unpackLink(key.slice(LINKED.length))] };
  const drawn = key.startsWith(DRAWN);
  const names = drawn ? "the drawing" : key.replace(/~\w+$/, "");
  const stored = await (drawn ? recallDrawing : recall)(key).catch((error) => {
    const advice = drawn ? "" : ". Open them again";
    throw new Error(
      `this browser cannot load ${names} from its storage (${error?.message})${advice}`,
    );
  });
  if (stored) return stored;
  throw new Error(
    `this browser does not have ${drawn ? names : `the files, so open ${names} again`}. ` +
      "To send a network to someone else, use a link from the Share button",
  );
}

export async function readStored(key: string) {
  const { files: stored, readAs, revision } = await filesOf(key);
  if (stored.length === 0 && key.startsWith(DRAWN)) {
    return { files: stored, reading: { title: FIRST_TITLE, dataset: toDataset(EMPTY), revision } };
  }
  const { files, reading } = await withReader((reader) => readAsStored(reader, stored, readAs));
  if (reading.refusal) throw new Error(reading.refusal.message);
  const { dataset } = reading;
  const shown = dataset ? edited({ ...reading, dataset }, editsOf(files)) : reading;
  return { files, reading: { ...shown, revision } };
}
