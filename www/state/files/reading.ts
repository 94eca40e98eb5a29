// Reads files into a dataset, with progress, and asks the user about tables that are in doubt.
import { signal } from "@preact/signals";
import { withReader } from "../../engine/reader-jobs.ts";
import type { InputFile, Reading, Refusal, TableLayout } from "../../engine/reader-records.ts";
import { dialog } from "../messages/dialog.ts";
import { reasonOf } from "../messages/notices.ts";
import { type Files, withChoice } from "./file-choices.ts";
import { loadedShare } from "./file-queue.ts";

export const MOST_FILE_BYTES = 200e6;

/** A table to ask about. */
export interface Asked {
  readonly file: string;
  /** What it is taken for now. */
  readonly layout?: TableLayout;
  /** What is in doubt. */
  readonly doubt?: string;
  /** Why it could not be read. */
  readonly refusal?: string;
}

export interface Question extends Asked {
  readonly files: Files;
  /** Takes the files with the answer, and the layout that the table then has. */
  reply(files: Files, layout?: TableLayout): void;
}

/** The files cannot be read as they are, but may be with a layout or a threshold. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.message);
    this.refusal = refusal;
  }
}

export const question = signal<Question | undefined>(undefined);

export async function contents(files: readonly File[], signal: AbortSignal): Promise<InputFile[]> {
  const large = files.find((file) => file.size > MOST_FILE_BYTES);
  if (large) {
    throw new Error(
      `${large.name} is larger than the page’s limit of ${MOST_FILE_BYTES / 1e6} MB for one file. ` +
        "Etascope’s command line can read larger files",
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

/** The files with the answer. Rejects as a cancelled read does if the dialog closes without one. */
function ask(files: Files, asked: Asked): Promise<Files> {
  return new Promise((resolve, reject) => {
    const reply: Question["reply"] = (answered, layout) => {
      // Another layout may have other sides, or none.
      resolve(layout === asked.layout ? answered : withChoice(answered, { project: undefined }));
      dialog.value = undefined;
    };
    question.value = { ...asked, files, reply };
    dialog.value = "columns";
    const unsubscribe = dialog.subscribe((name) => {
      if (name === "columns") return;
      unsubscribe();
      question.value = undefined;
      reject(new DOMException("The columns were left open.", "AbortError"));
    });
  });
}

export async function readAsIs(files: Files, signal?: AbortSignal): Promise<Reading> {
  const reading = await withReader((reader) => reader.read(files), signal);
  if (reading.refusal) throw new Refused(reading.refusal);
  return reading;
}

/**
 * What the files hold, and the files with the answers that it took. It asks about the tables of
 * `review` first, and then about those in doubt.
 */
export async function readAsking(given: Files, signal: AbortSignal, review: readonly Asked[] = []) {
  const open = [...review];
  let files = given;
  for (;;) {
    const last = open.at(-1);
    for (const asked of open.splice(0)) {
      signal.throwIfAborted();
      files = await ask(files, asked);
    }
    try {
      const { preview, nodeTable, dataset, ...rest } = await readAsIs(files, signal);
      if (!preview) return { files, nodeTable, workspace: dataset && { ...rest, dataset } };
      open.push({ file: preview.file, doubt: preview.reason });
    } catch (error) {
      signal.throwIfAborted();
      if (!last) throw error;
      const isTable = error instanceof Refused && error.refusal.isTable;
      open.push({ file: isTable ? error.refusal.file : last.file, refusal: reasonOf(error) });
    }
  }
}
