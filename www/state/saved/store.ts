// Keeps opened files in the browser, so that a reload finds them. docs/saved-work.md has the format.
import type { InputFile } from "../../engine/reader-records.ts";

const VERSION = 1;
const MOST_RECORDS = 20;
const MOST_BYTES = 500e6;

/** Apart from the files, so that making room need not load them. */
interface Use {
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

function useOf(key: string, files: readonly InputFile[]): Use {
  return { key, time: Date.now(), size: files.reduce((sum, { bytes }) => sum + bytes.length, 0) };
}

/** Those that were used longest ago make room. */
export function store(key: string, files: readonly InputFile[]): Promise<void> {
  return transact(async (records, uses) => {
    const earlier = await answer<Use[]>(uses.getAll());
    const use = useOf(key, files);
    let size = use.size;
    for (const [rank, old] of earlier.sort((a, b) => b.time - a.time).entries()) {
      size += old.size;
      if (rank + 1 < MOST_RECORDS && size <= MOST_BYTES) continue;
      for (const each of [records, uses]) each.delete(old.key);
    }
    records.put({ version: VERSION, files }, key);
    uses.put(use);
  });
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
    uses.put(useOf(key, files));
    return files;
  });
}

export function forgetAll(): Promise<void> {
  return transact(async (...stores) => {
    for (const each of stores) each.clear();
  });
}
