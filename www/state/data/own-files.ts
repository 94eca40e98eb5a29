// The user's own networks: in memory, then in the browser's store, or inside a share link.
import { signal } from "@preact/signals";
import type { InputFile } from "../../engine/reader-records.ts";
import type { GivenPositions } from "../../network/types.ts";
import type { EditedWorkspace } from "../data-edits/record.ts";
import type { Revision, Use } from "../saved/uses.ts";
import { firstAttribute, LINKED } from "../settings/choices.ts";
import { type Listed, menuEntries } from "./data-menu.ts";
import { givenTitles, sourceKey } from "./titles.ts";

/** How many stay in memory, if they can be read again. Each holds its whole dataset. */
const MOST_KEPT = 5;

export interface OwnFiles extends EditedWorkspace {
  readonly title: string;
  readonly attribute?: string;
  /** Left out for a drawing that has been edited since it was read. */
  readonly files?: readonly InputFile[];
  readonly given?: GivenPositions;
  /** Which state of a drawing it is. */
  readonly revision?: Revision;
}

interface Held extends Pick<Listed, "key" | "created" | "replacedBy"> {
  readonly own: OwnFiles;
}

/** The one that was read longest ago comes first. */
const opened = signal<readonly Held[]>([]);

/** What the browser's store holds. saved/stored-list.ts keeps it up to date. */
export const storedData = signal<readonly Use[]>([]);

export const storedUse = (key?: string) => storedData.value.find((use) => use.key === key);

/** By key, the address that this tab last showed the data at. */
export const leftAt = new Map<string, string>();

export const held = (key: string) => opened.peek().find((each) => each.key === key)?.own;

/** A dropped folder stands for the files in it. */
export function titleOf(files: readonly { name: string }[]): string {
  return [...new Set(files.map(({ name }) => name.split("/")[0]))].join(", ");
}

export function release(key: string): void {
  opened.value = opened.peek().filter((each) => each.key !== key);
}

/** It replaces what the key stood for. */
export function holdAs(key: string, own: OwnFiles): OwnFiles {
  const canBeRead = ({ key }: Held) => key.startsWith(LINKED) || storedUse(key);
  const others = opened.peek().filter((each) => each.key !== key);
  const kept = others.filter((each, at) => others.length - at < MOST_KEPT || !canBeRead(each));
  opened.value = [...kept, { key, own, created: Date.now() }];
  return own;
}

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
}

/** Two tabs may open different files of one name. */
export const uniqueKey = (start: string): string => `${start}~${randomId()}`;

export function hold(
  key: string,
  files: readonly InputFile[],
  workspace: EditedWorkspace,
): OwnFiles {
  const title = workspace.title || titleOf(files);
  const given = workspace.positions && { positions: workspace.positions };
  const attribute = firstAttribute(workspace.dataset);
  return holdAs(key, { ...workspace, title, files, given, attribute });
}

/** As the store does, for a browser that has none. */
export function replaceHeld(key: string, earlier: readonly string[]): void {
  const isEarlier = (each: Held) => earlier.includes(each.replacedBy ?? each.key);
  opened.value = opened
    .peek()
    .map((each) => (each.key !== key && isEarlier(each) ? { ...each, replacedBy: key } : each));
}

/** A lesson's networks are read as those of a share link are, but they are not the user's data. */
const ofLessons = signal<readonly string[]>([]);

export function markAsLessons(key: string): void {
  ofLessons.value = [...ofLessons.peek(), key];
}

/**
 * The data that is stored or in memory. An empty canvas is listed only in its own tab, and a
 * lesson's network only while it is the `shown` one, by its `sourceKey`.
 */
export function ownEntries(shown?: string) {
  const stored = storedData.value.filter(({ size }) => size > 0);
  const others = opened.value
    .filter(({ key }) => stored.every((use) => use.key !== key))
    .filter(({ key }) => !ofLessons.value.includes(key) || sourceKey({ files: key }) === shown)
    .map(({ own: { title }, ...rest }) => ({
      ...rest,
      title,
      name: givenTitles.value.get(sourceKey({ files: rest.key })),
    }));
  return menuEntries<Listed>([...stored, ...others]);
}

export async function ownFiles(key: string): Promise<OwnFiles> {
  const known = held(key);
  if (known) return known;
  const { readStored } = await import("../saved/files-by-key.ts");
  const { files, reading } = await readStored(key);
  const { dataset, ...rest } = reading;
  if (!dataset) throw new Error(`no network could be read from ${titleOf(files)}`);
  return held(key) ?? hold(key, files, { dataset, ...rest });
}
