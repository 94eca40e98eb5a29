// The user's own networks: in memory, then in the browser's store, or inside a share link.
import { signal } from "@preact/signals";
import type { InputFile, Workspace } from "../engine/reader-records.ts";
import type { GivenPositions } from "../network/types.ts";
import { type Choices, firstAttribute } from "./choices.ts";

/** How many stay in memory. Each holds its whole dataset. */
const MOST_KEPT = 5;

export interface OwnFiles extends Workspace {
  readonly title: string;
  readonly attribute?: string;
  /** Left out for a drawing that has been edited since it was read. */
  readonly files?: readonly InputFile[];
  readonly given?: GivenPositions;
}

/** By key, the oldest first. */
const opened = signal<readonly (readonly [string, OwnFiles])[]>([]);

/** The key and the title of each drawing in the browser's store. */
export const storedDrawings = signal<readonly (readonly [string, string])[]>([]);

/** By key, so that the settings outlast a look at other data. */
export const lastChoices = new Map<string, Choices>();

export const held = (key: string) => opened.peek().find(([each]) => each === key)?.[1];

/** A dropped folder stands for the files in it. */
export function titleOf(files: readonly { name: string }[]): string {
  return [...new Set(files.map(({ name }) => name.split("/")[0]))].join(", ");
}

/** It replaces what the key stood for. */
export function holdAs(key: string, own: OwnFiles): OwnFiles {
  const others = opened.peek().filter(([each]) => each !== key);
  opened.value = [...others, [key, own] as const].slice(-MOST_KEPT);
  return own;
}

/** Two tabs may open different files of one name. */
export function uniqueKey(start: string): string {
  return `${start}~${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
}

function hold(key: string, files: readonly InputFile[], workspace: Workspace): OwnFiles {
  const title = workspace.title || titleOf(files);
  const given = workspace.positions && { positions: workspace.positions };
  const attribute = firstAttribute(workspace.dataset);
  return holdAs(key, { ...workspace, title, files, given, attribute });
}

/** Keeps files for as long as `show` succeeds in showing them under the key that it is given. */
export async function keepFiles(
  files: readonly InputFile[],
  workspace: Workspace,
  show: (key: string) => Promise<boolean>,
): Promise<void> {
  const key = uniqueKey([...titleOf(files)].slice(0, 80).join(""));
  const { title } = hold(key, files, workspace);
  let shown = false;
  try {
    shown = await show(key);
  } finally {
    // They replace earlier files of the same names in the menu. Back finds those in the store.
    opened.value = opened
      .peek()
      .filter(([each, own]) => (each === key ? shown : !shown || own.title !== title));
  }
}

/** The key and the title of each stored drawing, and of each network in memory. */
export function keptFiles(): (readonly [string, string])[] {
  const inMemory = opened.value.map(([key, { title }]) => [key, title] as const);
  return [...new Map([...storedDrawings.value, ...inMemory])];
}

export async function ownFiles(key: string): Promise<OwnFiles> {
  const known = held(key);
  if (known) return known;
  const { readStored } = await import("./saved/files-by-key.ts");
  const { files, reading } = await readStored(key);
  const { dataset, ...rest } = reading;
  if (!dataset) throw new Error(`no network could be read from ${titleOf(files)}`);
  return held(key) ?? hold(key, files, { dataset, ...rest });
}
