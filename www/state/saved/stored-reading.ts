// Stored files are read again when they are recalled, perhaps by a release that would guess otherwise.
import type { FileReading, Reading, TableReading } from "../../engine/reader-records.ts";
import { type Files, withLayout, withReading } from "../files/file-choices.ts";
import { type AnyReader, tryReading } from "../files/try-reading.ts";

/** How each table was read, as the store keeps it. */
export function readingsOf({ taken = [] }: { taken?: readonly FileReading[] }): TableReading[] {
  return taken.flatMap(({ reading }) => reading ?? []);
}

const asText = (readings: readonly TableReading[]) =>
  JSON.stringify(readings.map((it) => [it.file, it.layout, it.headerLine, it.bodyLine, it.roles]));

/**
 * For records that do not say how they were read. Their release had no doubt, so it took a table
 * for links if it could be, and otherwise as the best guess does.
 */
async function withoutAsking(reader: AnyReader, given: Files, first: Reading) {
  let [files, reading] = [given, first];
  const notes = new Map<string, string>();
  for (;;) {
    const { preview, refusal } = reading;
    const table = preview?.file ?? (refusal?.isTable ? refusal.file : undefined);
    if (table === undefined || notes.has(table)) break;
    const doubt = preview ? `${table}: ${preview.reason}` : refusal?.message;
    notes.set(
      table,
      `${doubt}. Etascope has guessed how to read it. Press “Set columns or layout” to check the guess.`,
    );
    const offers = await reader.offers(files, table);
    if (offers.some(({ layout, isLikely, counts }) => layout === "links" && isLikely && counts)) {
      files = withLayout(files, table, "links");
    }
    ({ files } = await tryReading(reader, files, table));
    reading = await reader.read(files);
  }
  const { dataset } = reading;
  if (!dataset) return { files: given, reading: first };
  const noted = { ...dataset, notes: [...notes.values(), ...dataset.notes] };
  return { files, reading: { ...reading, dataset: noted } };
}

/** Nothing is asked. The files that it returns say what it took to read them as they were stored. */
export async function readAsStored(
  reader: AnyReader,
  files: Files,
  readAs?: readonly TableReading[],
): Promise<{ files: Files; reading: Reading }> {
  // A guess that is still the same keeps its notes.
  const reading = await reader.read(files);
  if (readAs && asText(readAs) !== asText(readingsOf(reading))) {
    const asStored = readAs.reduce(withReading, files);
    const again = await reader.read(asStored);
    if (again.dataset) return { files: asStored, reading: again };
  }
  return withoutAsking(reader, files, reading);
}
