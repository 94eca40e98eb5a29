// Timed contacts, read again with a network for each span of time.
import { withReader } from "../../engine/reader-jobs.ts";
import { edited } from "../data-edits/edited.ts";
import { editsOf } from "../data-edits/record.ts";
import { withChoice } from "../files/file-choices.ts";
import type { OwnFiles } from "./own-files.ts";

const latest = new WeakMap<object, { slice: string; data: object }>();

/** The same data and span give the same object. All but the dataset stays that of `whole`. */
export async function sliced<Data extends OwnFiles>(whole: Data, slice: string): Promise<Data> {
  const known = latest.get(whole);
  if (known?.slice === slice) return known.data as Data;
  if (!whole.files)
    throw new Error("this data cannot be cut into time slices, because its links have no times");
  const files = withChoice(whole.files, { slice });
  const { refusal, dataset, ...rest } = await withReader((reader) => reader.read(files));
  if (!dataset) throw new Error(refusal?.message ?? "the files could not be cut into slices");
  const data = { ...whole, dataset: edited({ ...rest, dataset }, editsOf(files)).dataset };
  latest.set(whole, { slice, data });
  return data;
}
