// The browser's IndexedDB: `files` holds the records, and `uses` describes them, so that a list need not load them.
import type { InputFile, TableReading } from "../../engine/reader-records.ts";
import { tidyTitle } from "../data/titles.ts";
import { FIRST_TITLE } from "../drawing/drawn-network.ts";
import { DRAWN } from "../settings/choices.ts";
import { announceChange, storeName } from "./store-changes.ts";
import type { Use } from "./uses.ts";

const VERSION = 1;

type Files = readonly InputFile[];

export interface StoredFiles {
  readonly files: Files;
  /** How each table was read. Earlier releases did not store it. */
  readonly readAs?: readonly TableReading[];
}

function answer<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function isFile(file: Partial<InputFile> | undefined): file is InputFile {
  return typeof file?.name === "string" && file.bytes instanceof Uint8Array;
}

/** Fills in what earlier releases did not store. They kept a given name only in the address. */
function completed(key: string, stored: Partial<Use> = {}): Use {
  const { time = 0, size = 0, address } = stored;
  const title = key.startsWith(DRAWN) ? FIRST_TITLE : key.replace(/~\w+$/, "");
  const name = stored.name ?? tidyTitle(new URLSearchParams(address).get("title") ?? "");
  return { created: time, title, ...stored, key, time, size, name };
}

/** Both stores, within one transaction. */
export class Stores {
  changed = false;
  private readonly records: IDBObjectStore;
  private readonly uses: IDBObjectStore;

  constructor(transaction: IDBTransaction) {
    this.records = transaction.objectStore("files");
    this.uses = transaction.objectStore("uses");
  }

  async allUses(): Promise<Use[]> {
    const stored = await answer<Partial<Use>[]>(this.uses.getAll());
    const byKey = new Map(stored.map((use) => [use.key, use]));
    const keys = (await answer(this.records.getAllKeys())).map(String);
    return keys.map((key) => completed(key, byKey.get(key)));
  }

  async use(key: string): Promise<Use | undefined> {
    const exists = await answer(this.records.count(key));
    return exists ? completed(key, await answer(this.uses.get(key))) : undefined;
  }

  async record(key: string): Promise<StoredFiles | undefined> {
    const record = await answer(this.records.get(key));
    if (record === undefined) return undefined;
    const { version, files, readAs } = record ?? {};
    if (version > VERSION) throw new Error("a newer Etascope stored them");
    if (version !== VERSION || !Array.isArray(files) || !files.every(isFile)) {
      throw new Error("the stored data is damaged");
    }
    return { files, readAs: Array.isArray(readAs) ? readAs : undefined };
  }

  putUse(use: Use): void {
    this.changed = true;
    this.uses.put(use);
  }

  /** What was known of the key stays, unless `about` says otherwise. */
  async putFiles(key: string, record: StoredFiles, about: Partial<Use> & { title: string }) {
    const [known, time] = [await this.use(key), Date.now()];
    this.records.put({ version: VERSION, ...record }, key);
    this.putUse({ created: time, ...known, ...about, key, time, size: sizeOf(record.files) });
  }

  delete(key: string): void {
    this.changed = true;
    for (const each of [this.records, this.uses]) each.delete(key);
  }
}

export function sizeOf(files: Files): number {
  return files.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** Transactions run in the order of these calls, and one at a time among all tabs. */
export async function transact<T>(work: (stores: Stores) => Promise<T>): Promise<T> {
  const opening = indexedDB.open(storeName());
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
    const stores = new Stores(transaction);
    const [result] = await Promise.all([work(stores), ended]);
    if (stores.changed) announceChange();
    return result;
  } finally {
    database.close();
  }
}
