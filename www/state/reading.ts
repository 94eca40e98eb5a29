// Reads files into a dataset, with progress, and asks the user about columns that are in doubt.
import { signal } from "@preact/signals";
import { withReader } from "../engine/reader-jobs.ts";
import type { InputFile, Preview, Reading, TableRoles } from "../engine/reader-records.ts";
import { dialog } from "./dialog.ts";
import { loadedShare } from "./file-queue.ts";
import { reasonOf } from "./notices.ts";

export const MOST_FILE_BYTES = 200e6;

export interface Question {
  readonly preview: Preview;
  /** The last answer for this table. */
  readonly earlier?: TableRoles;
  /** Why the table could not be read by it. */
  readonly refusal?: string;
  reply(answer: TableRoles): void;
}

export const question = signal<Question | undefined>(undefined);

export async function contents(files: readonly File[], signal: AbortSignal): Promise<InputFile[]> {
  const large = files.find((file) => file.size > MOST_FILE_BYTES);
  if (large) {
    throw new Error(
      `${large.name} is larger than the page's limit of ${MOST_FILE_BYTES / 1e6} MB a file. ` +
        "The command line reads larger ones",
    );
  }
  const total = files.reduce((sum, file) => sum + file.size, 0);
  const step = 4e6;
  const loaded: InputFile[] = [];
  let done = 0;
  try {
    for (const file of files) {
      const bytes = new Uint8Array(file.size);
      for (let at = 0; at < file.size; at += step) {
        const part = await file
          .slice(at, at + step)
          .arrayBuffer()
          .catch(() => {
            throw new Error(`${file.name} could not be read. It may have been moved or changed`);
          });
        signal.throwIfAborted();
        bytes.set(new Uint8Array(part), at);
        done += part.byteLength;
        loadedShare.value = done / total;
      }
      loaded.push({ name: file.name, bytes });
    }
  } finally {
    loadedShare.value = undefined;
  }
  return loaded;
}

/** Rejects as a cancelled read does if the dialog closes without an answer. */
function ask(asked: Omit<Question, "reply">): Promise<TableRoles> {
  return new Promise((resolve, reject) => {
    const reply = (answer: TableRoles) => {
      resolve(answer);
      dialog.value = undefined;
    };
    question.value = { ...asked, reply };
    dialog.value = "columns";
    const unsubscribe = dialog.subscribe((name) => {
      if (name === "columns") return;
      unsubscribe();
      question.value = undefined;
      reject(new DOMException("The columns were left open.", "AbortError"));
    });
  });
}

/** The answer travels with its file, so that a reload or a later node table asks nothing. */
function answered(files: readonly InputFile[], answer: TableRoles): InputFile[] {
  const holders = files.filter(({ name }) => answer.file.includes(name));
  const holder = holders.sort((a, b) => b.name.length - a.name.length)[0] ?? files[0];
  const others = (holder.tables ?? []).filter(({ file }) => file !== answer.file);
  return files.map((file) => (file === holder ? { ...file, tables: [...others, answer] } : file));
}

export function readAsIs(
  files: readonly InputFile[],
  signal: AbortSignal,
  review = false,
): Promise<Reading> {
  return withReader((reader) => reader.read(files, review), signal);
}

/**
 * What the files hold, and the files with the answers that it took. With `review`, it asks about
 * every table of links or nodes, in doubt or not.
 */
export async function readAsking(given: readonly InputFile[], signal: AbortSignal, review = false) {
  const answers = given.flatMap(({ tables = [] }) => tables);
  let files: readonly InputFile[] = review
    ? given.map(({ name, bytes }) => ({ name, bytes }))
    : given;
  let reading = await readAsIs(files, signal, review);
  let refusal: string | undefined;
  while (reading.preview) {
    const { preview } = reading;
    const earlier = answers.findLast(({ file }) => file === preview.file);
    const answer = await ask({ preview, earlier, refusal });
    answers.push(answer);
    files = answered(files, answer);
    try {
      reading = await readAsIs(files, signal, review);
      refusal = undefined;
    } catch (error) {
      signal.throwIfAborted();
      refusal = reasonOf(error);
    }
  }
  const { dataset, title, view, positions } = reading;
  return { files, workspace: dataset && { dataset, title, view, positions } };
}
