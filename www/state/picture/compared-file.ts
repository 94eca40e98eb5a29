// A file of modules that was opened for "Compare with". The address's `with` holds it, as
// file:NODES:MODULES:NAME, so that a reload, Back, another tab and a link all find it.
// NODES is a fingerprint of the ids. MODULES is written like `own`, or names the tab's copy.
import { signal } from "@preact/signals";
import { MOST_CHARACTERS } from "../address.ts";
import { notifyUnstored } from "../messages/notices.ts";
import { parsePartition, partitionText } from "../own-partition/text.ts";

/** `with` for a file that the address does not hold. */
export const LOST_FILE = "file";
const STORED = "stored-";
/** The tab's storage is small, and the user's own partition needs it too. */
const MOST_KEPT = 5;

interface Kept {
  /** Its `with`. */
  readonly value: string;
  /** The modules, if they are too many for the address. */
  readonly text?: string;
}

const storageKey = () => `etascope:${location.pathname}:compared-files`;

function recalled(): Kept[] {
  try {
    const list: Kept[] = JSON.parse(sessionStorage.getItem(storageKey()) ?? "[]");
    return list.filter(({ value }) => typeof value === "string");
  } catch {
    return [];
  }
}

/** The files that this tab has opened, newest first. They stay in the menu. */
const kept = signal<readonly Kept[]>(recalled());

/** FNV-1a of 32 bits, which is quick enough for half a million ids. */
function hashOf(texts: readonly string[]): string {
  let hash = 0x811c9dc5;
  for (const text of texts) {
    for (const character of `${text}\n`)
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x1000193);
  }
  return (hash >>> 0).toString(36);
}

export function isFile(value: string | undefined): value is string {
  return value?.split(":")[0] === LOST_FILE;
}

export function isOnlyInThisTab(value: string): boolean {
  return value.split(":")[2]?.startsWith(STORED) ?? false;
}

/** Returns the file's `with`. */
export function keepFile(name: string, ids: readonly string[], groups: Uint32Array): string {
  const text = partitionText(groups);
  const fits = text.length <= MOST_CHARACTERS;
  const value = [LOST_FILE, hashOf(ids), fits ? text : STORED + hashOf([text]), name].join(":");
  const others = kept.peek().filter((each) => each.value !== value);
  const list = [fits ? { value } : { value, text }, ...others].slice(0, MOST_KEPT);
  kept.value = list;
  for (let count = list.length; count > 0; count--) {
    try {
      sessionStorage.setItem(storageKey(), JSON.stringify(list.slice(0, count)));
      return value;
    } catch {
      // An older file makes room.
    }
  }
  if (!fits) notifyUnstored(`the modules of ${name}`);
  return value;
}

export interface ComparedFile {
  readonly value: string;
  readonly name: string;
  /** Each node's module, and then the parents of a hierarchy. */
  readonly groups: Uint32Array;
}

/** The file, or a sentence on why these nodes cannot have it. */
export function readFile(value: string, ids: readonly string[]): ComparedFile | string {
  const [, nodes, modules = "", ...rest] = value.split(":");
  const name = rest.join(":");
  if (!name) return "This address does not contain the file of modules. Open the file again.";
  if (nodes !== hashOf(ids)) return `${name} was opened for a network with other nodes.`;
  const text = isOnlyInThisTab(value)
    ? kept.value.find((each) => each.value === value)?.text
    : modules;
  if (text === undefined)
    return `${name} is too large for the address, and this browser tab has no copy. Open the file again.`;
  try {
    const count = Math.max(ids.length, (text.length - 2) / Number(text[0]));
    return { value, name, groups: parsePartition(text, count) };
  } catch {
    return `The address’s copy of ${name} is damaged.`;
  }
}

/** The tab's files and the one that `present` holds, as far as they are for these nodes. */
export function filesFor(ids: readonly string[], present: string | undefined): ComparedFile[] {
  const values = new Set([...kept.value.map(({ value }) => value), present]);
  return [...values]
    .filter(isFile)
    .map((value) => readFile(value, ids))
    .filter((file) => typeof file === "object");
}
