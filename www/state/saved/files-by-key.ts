// Finds the files that an address names: in the browser's store, or inside a share link.
import { withReader } from "../../engine/reader-jobs.ts";
import type { InputFile } from "../../engine/reader-records.ts";
import { DRAWN, LINKED } from "../choices.ts";
import { EMPTY, FIRST_TITLE } from "../drawing/drawn-network.ts";
import { toDataset } from "../drawing/to-dataset.ts";
import { withLayout } from "../file-choices.ts";
import { unpackLink } from "./link.ts";
import { recall } from "./store.ts";

/** The network that came with the page itself: from a notebook, or inside a saved HTML file. */
export const carriedFiles = new Map<string, readonly InputFile[]>();

async function filesOf(key: string): Promise<readonly InputFile[]> {
  const carried = carriedFiles.get(key);
  if (carried) return carried;
  if (key.startsWith(LINKED)) return [unpackLink(key.slice(LINKED.length))];
  const drawn = key.startsWith(DRAWN);
  const names = drawn ? "the drawing" : key.replace(/~\w+$/, "");
  const files = await recall(key).catch((error) => {
    const advice = drawn ? "" : ". Open them again";
    throw new Error(`this browser cannot bring back ${names} (${error?.message})${advice}`);
  });
  if (files) return files;
  throw new Error(
    `this browser does not have ${drawn ? names : `the files, so open ${names} again`}. ` +
      "Only a link from the Share button carries a network to someone else",
  );
}

/** Nothing is asked. A table that is in doubt now was a link list to the release that stored it. */
export async function readStored(key: string) {
  let files = await filesOf(key);
  if (files.length === 0 && key.startsWith(DRAWN)) {
    return { files, reading: { title: FIRST_TITLE, dataset: toDataset(EMPTY) } };
  }
  const read = () => withReader((reader) => reader.read(files));
  let reading = await read();
  for (const settled = new Set(); reading.preview && !settled.has(reading.preview.file); ) {
    settled.add(reading.preview.file);
    files = withLayout(files, reading.preview.file, "links");
    reading = await read();
  }
  if (reading.refusal) throw new Error(reading.refusal.message);
  return { files, reading };
}
