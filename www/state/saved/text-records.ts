// Keeps lessons, answers and other texts in local storage. docs/lessons.md has the format.
import { signal } from "@preact/signals";
import { notify } from "../notices.ts";

const VERSION = 1;

export type RecordKind = "lesson" | "draft" | "answer" | "name" | "drawing";

export interface StoredText {
  readonly text: string;
  /** When it was stored, in milliseconds since 1970. */
  readonly time: number;
}

/** What the browser would not take, which lasts as long as the page. */
const unstored = new Map<string, StoredText>();
/** Whoever reads a record follows this, and so sees another tab's changes too. */
const changes = signal(0);
const changed = () => {
  changes.value = changes.peek() + 1;
};
addEventListener("storage", changed);
addEventListener("beforeunload", (event) => {
  if ([...unstored.keys()].some((key) => /:(draft|answer):[^:]*$/.test(key)))
    event.preventDefault();
});

// Two courses on one host each have their own.
const prefix = (kind: RecordKind) => `etascope:${location.pathname.replace(/[^/]*$/, "")}:${kind}:`;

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
  void changes.value;
  return unstored.get(prefix(kind) + id) ?? stored(prefix(kind) + id);
}

/** The newest first. */
export function recallAll(kind: RecordKind, idStart = ""): (StoredText & { id: string })[] {
  void changes.value;
  return [...new Set([...storedKeys(), ...unstored.keys()])]
    .filter((key) => key.startsWith(prefix(kind) + idStart))
    .flatMap((key) => {
      const id = key.slice(prefix(kind).length);
      const record = recallText(kind, id);
      return record ? [{ ...record, id }] : [];
    })
    .sort((a, b) => b.time - a.time);
}

const AT_RISK: Partial<Record<RecordKind, string>> = {
  draft: "your draft. Press Save before you leave",
  answer: "your answers. Save the hand-in before you leave",
};

/** Says whether the browser took it. */
export function storeText(kind: RecordKind, id: string, text: string): boolean {
  const [key, record] = [prefix(kind) + id, { text, time: Date.now() }];
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, ...record }));
    unstored.delete(key);
  } catch {
    const cause = "This browser’s storage is full or switched off";
    if (AT_RISK[kind] && !unstored.has(key))
      notify({ kind: "note", text: `${cause}, so a reload will lose ${AT_RISK[kind]}.` });
    unstored.set(key, record);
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
