// The user's own partition of each source, with its undo history, and its place in the address.
import { computed, signal } from "@preact/signals";
import { MOST_CHARACTERS } from "../address.ts";
import type { Source } from "../choices.ts";
import { notifyUnstored } from "../notices.ts";
import { scene } from "../scene.ts";

/** Each holds a number for every node. */
const MOST_UNDONE = 100;
/** The address's `own` for a partition that is too long for it, and is in the tab's storage. */
const STORED = "stored";

export interface Edit {
  /** As `partitionText` writes it. Left out before the first move, when the best found shows. */
  readonly text?: string;
}

interface Edits {
  readonly list: readonly Edit[];
  readonly at: number;
}

const UNEDITED: Edits = { list: [{}], at: 0 };

/** By source, so that a look at other data loses nothing. */
const bySource = signal<ReadonlyMap<string, Edits>>(new Map());

function keyOf(source: Source): string {
  const parts =
    "files" in source ? source.files : [source.example, Object.entries(source.parameters).sort()];
  return `etascope:${location.pathname}:own:${JSON.stringify(parts)}`;
}

const editsOf = (source: Source) => bySource.value.get(keyOf(source)) ?? UNEDITED;

export const edits = computed(() => (scene.value ? editsOf(scene.value.choices.source) : UNEDITED));
export const edit = computed(() => edits.value.list[edits.value.at]);

/** The address's `own`. */
export const ownParameter = computed(() => {
  const { text } = edit.value;
  return text && text.length > MOST_CHARACTERS ? STORED : text;
});

function keep(source: Source, next: Edits): void {
  const key = keyOf(source);
  const { text = "" } = next.list[next.at];
  bySource.value = new Map(bySource.peek()).set(key, next);
  if (text.length <= MOST_CHARACTERS) return;
  try {
    // If there is no room for the new one, a reload must not bring back the old one.
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, text);
  } catch {
    notifyUnstored("your partition");
  }
}

export function addEdit(source: Source, next: Edit): void {
  const { list, at } = editsOf(source);
  if (list[at].text === next.text) return;
  const earlier = [list[0], ...list.slice(1, at + 1).slice(-MOST_UNDONE)];
  keep(source, { list: [...earlier, next], at: earlier.length });
}

/** Undoes (−1) or redoes (1) a change, if there is one. */
export function travel(by: 1 | -1): void {
  const [source, { list, at }] = [scene.peek()?.choices.source, edits.peek()];
  if (source && list[at + by]) keep(source, { list, at: at + by });
}

/** Takes back the present edit, which is no partition of the source's nodes. */
export function dropEdit(source: Source): void {
  const { list, at } = editsOf(source);
  keep(source, { list: list.toSpliced(at, 1), at: at - 1 });
}

function storedText(source: Source): string | undefined {
  try {
    return sessionStorage.getItem(keyOf(source)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Takes the address's `own` as an edit, so that Undo brings back what a link or Back replaces. */
export function followOwn(source: Source, own: string | undefined): string[] {
  const text = own === STORED ? storedText(source) : own || undefined;
  if (own && !text) {
    return ["only the tab in which it was made has this partition. A workspace file can carry it."];
  }
  addEdit(source, { text });
  return [];
}

/** Forgets the undo history, whose partitions are of other nodes. */
export function restartEdits(source: Source, text: string): void {
  keep(source, { list: [{}, { text }], at: 1 });
}
