// The user's own partition of each source, with its undo history, and its place in the address.
import { computed, signal } from "@preact/signals";
import { MOST_CHARACTERS } from "../address.ts";
import { notifyUnstored } from "../messages/notices.ts";
import type { Scenes } from "../scene/scene.ts";
import type { Source } from "../settings/choices.ts";

/** Each holds a number for every node. */
const MOST_UNDONE = 100;
/** The address's `own` for a partition that is too long for it, and is in the tab's storage. */
const STORED = "stored";

export interface Edit {
  /** As `partitionText` writes it. Left out before the first move, when the best found shows. */
  readonly text?: string;
}

export interface Edits {
  readonly list: readonly Edit[];
  readonly at: number;
}

const UNEDITED: Edits = { list: [{}], at: 0 };

function keyOf(source: Source): string {
  const parts =
    "files" in source ? source.files : [source.example, Object.entries(source.parameters).sort()];
  return JSON.stringify(parts);
}

const storageKey = (source: Source) => `etascope:${location.pathname}:own:${keyOf(source)}`;

/** The history after a change, which takes the place of whatever was undone. */
export function withEdit({ list, at }: Edits, next: Edit): Edits {
  const earlier = [list[0], ...list.slice(1, at + 1).slice(-MOST_UNDONE)];
  return { list: [...earlier, next], at: earlier.length };
}

function storedText(source: Source): string | undefined {
  try {
    return sessionStorage.getItem(storageKey(source)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function createOwnEdits(state: Scenes) {
  const { scene } = state;

  /** By source, so that a look at other data loses nothing. */
  const bySource = signal<ReadonlyMap<string, Edits>>(new Map());

  const editsOf = (source: Source) => bySource.value.get(keyOf(source)) ?? UNEDITED;

  const edits = computed(() => (scene.value ? editsOf(scene.value.choices.source) : UNEDITED));
  const edit = computed(() => edits.value.list[edits.value.at]);

  /** The address's `own`. */
  const ownParameter = computed(() => {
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
      sessionStorage.removeItem(storageKey(source));
      sessionStorage.setItem(storageKey(source), text);
    } catch {
      notifyUnstored("your partition");
    }
  }

  function addEdit(source: Source, next: Edit): void {
    const before = editsOf(source);
    if (before.list[before.at].text !== next.text) keep(source, withEdit(before, next));
  }

  /** Undoes (−1) or redoes (1) a change, if there is one. */
  function travel(by: 1 | -1): void {
    const [source, { list, at }] = [scene.peek()?.choices.source, edits.peek()];
    if (source && list[at + by]) keep(source, { list, at: at + by });
  }

  /** Takes back the present edit, which is no partition of the source's nodes. */
  function dropEdit(source: Source): void {
    const { list, at } = editsOf(source);
    keep(source, { list: list.toSpliced(at, 1), at: at - 1 });
  }

  /** Takes the address's `own` as an edit, so that Undo brings back what a link or Back replaces. */
  function followOwn(source: Source, own: string | undefined): string[] {
    const text = own === STORED ? storedText(source) : own || undefined;
    if (own && !text) {
      return [
        "this partition is too large for an address, so only the browser tab in which it was made has it. To move it, export a workspace file there.",
      ];
    }
    addEdit(source, { text });
    return [];
  }

  /** Forgets the undo history, whose partitions are of other nodes. */
  function restartEdits(source: Source, text: string): void {
    keep(source, { list: [{}, { text }], at: 1 });
  }

  return { edits, edit, ownParameter, addEdit, travel, dropEdit, followOwn, restartEdits };
}

export type OwnEdits = ReturnType<typeof createOwnEdits>;
