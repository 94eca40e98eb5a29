// Messages about what the user just did. They never replace the work on screen.
import { signal } from "@preact/signals";
import { dialog } from "./dialog.ts";

export interface Notice {
  readonly kind: "error" | "note";
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
}

export const notices = signal<readonly Notice[]>([]);

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ text }) => text !== notice.text), notice];
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((each) => each !== notice);
}

export function clearNotices(): void {
  notices.value = [];
}

/** The core's errors are clauses; the page shows them with a full stop. */
export function reasonOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

function whyUnstored(): string {
  if (location.protocol === "blob:") return "Inside a notebook, Etascope cannot store anything";
  const sandboxed = origin === "null" && location.protocol !== "file:";
  return sandboxed
    ? "The page that shows Etascope does not let it store anything"
    : "This browser’s storage is full or switched off";
}

const MAKE_ROOM = {
  label: "Make room…",
  run() {
    dialog.value = "stored";
  },
};

/** Says that the browser did not keep something. `cause` is what its database threw. */
export function notifyUnstored(what: string, cause?: Error): void {
  const text = `${whyUnstored()}, so a reload will lose ${what}. Export a workspace file to keep your work.`;
  const isFull = cause?.name === "QuotaExceededError";
  notify({ kind: "note", text, action: isFull ? MAKE_ROOM : undefined });
}
