// The words of a walk, sorted into codebooks and named, for the page and for its exports.
import type { CodedStep, Meaning, Word } from "../../engine/walk-records.ts";
import type { Code } from "./codes.ts";
import type { Coding } from "./player.ts";

export interface Book {
  readonly title: string;
  readonly module?: number;
  readonly words: readonly Word[];
}

/** What the words are named after. */
export type Names = Pick<Coding, "walk" | "moduleName"> & {
  readonly scene: Pick<Coding["scene"], "graph" | "model">;
};

export function moduleOf(meaning: Meaning): number | undefined {
  return "module" in meaning ? meaning.module : undefined;
}

/** A module goes by its name, since its number would read as part of its word. */
export function meaningText(meaning: Meaning, { scene, moduleName }: Names): string {
  if ("node" in meaning) return scene.graph.names[meaning.node];
  if (meaning.kind === "label") {
    return scene.model.attributes[meaning.attribute].values[meaning.label];
  }
  return meaning.kind === "exit" ? "exit" : moduleName(meaning.module);
}

function titleOf(meaning: Meaning, { scene, moduleName }: Names): string {
  if (meaning.kind === "plain") return "All nodes";
  if (meaning.kind === "enter") return "Between modules";
  const name = moduleName(meaning.module);
  if (meaning.kind !== "label") return name;
  return `${scene.model.attributes[meaning.attribute].name} in ${name}`;
}

/** The codebooks with words of these kinds. The one between modules comes last. */
export function booksOf(kinds: Code["writes"], names: Names): Book[] {
  const books = new Map<string, Book & { words: Word[] }>();
  for (const word of names.walk.words) {
    const { meaning } = word;
    if (!kinds.includes(meaning.kind)) continue;
    const module = meaning.kind === "enter" ? undefined : moduleOf(meaning);
    // Not the title, since two modules can have one name.
    const key = `${module} ${meaning.kind === "label" ? meaning.attribute : ""}`;
    const book = books.get(key) ?? { title: titleOf(meaning, names), module, words: [] };
    book.words.push(word);
    books.set(key, book);
  }
  return [...books.values()].sort((a, b) => Number(!a.module) - Number(!b.module));
}

/** The third code is shown by the codebooks that it adds to the second. */
export function ownKinds({ writes }: Code): Code["writes"] {
  return writes.includes("label") ? ["label"] : writes;
}

/** What a code writes for one step. */
export function wordsWritten(code: Code, step: CodedStep, { walk }: Pick<Names, "walk">): Word[] {
  return step.words
    .map((word) => walk.words[word])
    .filter(({ meaning, bits }) => bits && code.writes.includes(meaning.kind));
}
