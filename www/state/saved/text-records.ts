// Keeps lessons, answers and other texts in local storage. docs/lessons.md has the format.

import { signal } from "@preact/signals";
import { notify } from "../messages/notices.ts";
import { storeName } from "./store-changes.ts";

const VERSION = 1;

export type RecordKind =
  | "lesson"
  | "draft"
  | "drawing"
  | "homework"
  | "homework-answer"
  | "student"
  | "hand-ins"
  | "marks"
  | "progress"
  | "guess"
  | "puzzle"
  | "solved"
  | "theme"
  // Earlier releases wrote these two.
  | "answer"
  | "name";

export interface StoredText {
  readonly text: string;
  /** When it was stored, in milliseconds since 1970. */
  readonly time: number;
}

export interface TextRecord extends StoredText {
  readonly kind: RecordKind;
  readonly id: string;
}

const AT_RISK: Partial<Record<RecordKind, string>> = {
  draft: "your draft. Press Save before you leave",
  "homework-answer": "your answers. Save the hand-in before you leave",
  "hand-ins": "the table of marks. Save it as CSV before you leave",
  marks: "the table of marks. Save it as CSV before you leave",
};

/** What the browser would not take, which lasts as long as the page. */
const unstored = new Map<string, StoredText>();
/** Whoever reads a record follows this, and so sees another tab's changes too. */
const changes = signal(0);
const changed = () => {
  changes.value = changes.peek() + 1;
};

function warnOfLoss(event: Event): void {
  const kinds = Object.keys(AT_RISK) as RecordKind[];
  if ([...unstored.keys()].some((key) => kinds.some((kind) => key.startsWith(prefix(kind)))))
    event.preventDefault();
}

function followChanges(): void {
  // A listener that is added again is still heard once.
  addEventListener("storage", changed);
  void changes.value;
}

const prefix = (kind: RecordKind) => `${storeName()}:${kind}:`;

function stored(key: string): StoredText | undefined {
  try {
    const { version, text, time } = JSON.parse(localStorage.getItem(key) ?? "{}");
    return version === VERSION && typeof text === "string"
      ? { text, time: Number(time) }
      : undefined;
  } catch {
    return undefined;
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

export function recallText(kind: RecordKind, id: string): StoredText | undefined {
  followChanges();
  return unstored.get(prefix(kind) + id) ?? stored(prefix(kind) + id);
}

/** The newest first. */
export function recallAll(kind: RecordKind, idStart = ""): TextRecord[] {
  followChanges();
  return [...new Set([...storedKeys(), ...unstored.keys()])]
    .filter((key) => key.startsWith(prefix(kind) + idStart))
    .flatMap((key) => {
      const id = key.slice(prefix(kind).length);
      const record = recallText(kind, id);
      return record ? [{ ...record, kind, id }] : [];
    })
    .sort((a, b) => b.time - a.time);
}

/** What `read` makes of a record's JSON. A record that is missing or damaged gives undefined. */
export function parseRecord<T>(
  record: StoredText | undefined,
  read: (value: Record<string, unknown>) => T,
): T | undefined {
  try {
    return record && read(JSON.parse(record.text));
  } catch {
    return undefined;
  }
}

/** Says whether the browser took it. */
export function storeText(kind: RecordKind, id: string, text: string, time = Date.now()): boolean {
  const [key, record] = [prefix(kind) + id, { text, time }];
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, ...record }));
    unstored.delete(key);
  } catch {
    const cause = "This browser’s storage is full or switched off";
    if (AT_RISK[kind] && !unstored.has(key))
      notify({ kind: "note", text: `${cause}, so a reload will lose ${AT_RISK[kind]}.` });
    unstored.set(key, record);
    addEventListener("beforeunload", warnOfLoss);
  }
  changed();
  return !unstored.has(key);
}

export function forgetText(kind: RecordKind, id: string): void {
  const key = prefix(kind) + id;
  unstored.delete(key);
  if (storedKeys().includes(key)) localStorage.removeItem(key);
  changed();
}

export function forgetRecords(records: readonly TextRecord[]): void {
  for (const { kind, id } of records) forgetText(kind, id);
}

/** Stores them with the times that they have. */
export function restoreRecords(records: readonly TextRecord[]): void {
  for (const { kind, id, text, time } of records) storeText(kind, id, text, time);
}
