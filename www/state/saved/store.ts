// Keeps opened files in the browser, so that a reload finds them. docs/saved-work.md has the format.
import type { InputFile } from "../../engine/reader-records.ts";
import { DRAWN } from "../choices.ts";
import { keepUntilWritten, takeUnwritten } from "./unwritten-drawings.ts";

const VERSION = 1;
const MOST_RECORDS = 20;
const MOST_BYTES = 500e6;

/** What the Data menu needs to offer a drawing, and to open it with its settings. */
interface Description {
  readonly title?: string;
  readonly address?: string;
}

/** Apart from the files, so that making room need not load them. */
export interface Use extends Description {
  readonly key: string;
  readonly time: number;
  readonly size: number;
}

function answer<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function transact<T>(work: (files: IDBObjectStore, uses: IDBObjectStore) => Promise<T>) {
  // These are queued first, so `work` sees them. A store that fails will fail `work` too.
  for (const [key, files] of takeUnwritten()) store(key, files).catch(() => {});
  // Two courses on one host each have their own.
  const opening = indexedDB.open(`etascope:${new URL(".", location.href).pathname}`);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("files");
    opening.result.createObjectStore("uses", { keyPath: "key" });
  };
  const database = await answer(opening);
  try {
    const transaction = database.transaction(["files", "uses"], "readwrite");
    const ended = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const working = work(transaction.objectStore("files"), transaction.objectStore("uses"));
    return (await Promise.all([working, ended]))[0];
  } finally {
    database.close();
  }
}

/** Notes that the files were used just now. Their description stays. */
async function markUsed(uses: IDBObjectStore, key: string, files: readonly InputFile[]) {
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const use: Use = { ...(await answer(uses.get(key))), key, time: Date.now(), size };
  uses.put(use);
  return use;
}

/** Those that were used longest ago make room, but a file never pushes out a drawing. */
export function store(key: string, files: readonly InputFile[]): Promise<void> {
  const writing = transact(async (records, uses) => {
    records.put({ version: VERSION, files }, key);
    let { size } = await markUsed(uses, key, files);
    const earlier = (await answer<Use[]>(uses.getAll())).filter(
      (old) => old.key !== key && old.key.startsWith(DRAWN) === key.startsWith(DRAWN),
    );
    for (const [rank, old] of earlier.sort((a, b) => b.time - a.time).entries()) {
      size += old.size;
      if (rank + 1 < MOST_RECORDS && size <= MOST_BYTES) continue;
      for (const each of [records, uses]) each.delete(old.key);
    }
  });
  return key.startsWith(DRAWN) ? keepUntilWritten(key, files, writing) : writing;
}

function isFile(file: Partial<InputFile> | undefined): file is InputFile {
  return typeof file?.name === "string" && file.bytes instanceof Uint8Array;
}

/** Undefined if this browser does not have them. */
export function recall(key: string): Promise<InputFile[] | undefined> {
  return transact(async (records, uses) => {
    const record = await answer(records.get(key));
    if (record === undefined) return undefined;
    const { version, files } = record ?? {};
    if (version > VERSION) throw new Error("a newer Etascope stored them");
    if (version !== VERSION || !Array.isArray(files) || !files.every(isFile)) {
      throw new Error("what it stored is damaged");
    }
    await markUsed(uses, key, files);
    return files;
  });
}

/** Resolves to all uses, as they then are. */
export function describeUse(key: string, description: Description): Promise<Use[]> {
  return transact(async (_, uses) => {
    const use = await answer<Use | undefined>(uses.get(key));
    if (use) uses.put({ ...use, ...description });
    return answer<Use[]>(uses.getAll());
  });
}

export function allUses(): Promise<Use[]> {
  return transact((_, uses) => answer<Use[]>(uses.getAll()));
}

export function forgetAll(): Promise<void> {
  return transact(async (...stores) => {
    for (const each of stores) each.clear();
  });
}
