// Keeps the names of modules in the browser. docs/saved-work.md has the format.
import type { Source } from "../choices.ts";
import type { GivenName } from "../modules/titles.ts";

const VERSION = 1;

const prefix = () => `etascope:${new URL(".", location.href).pathname}:module-names:`;

function keyOf(source: Source): string {
  if ("files" in source) return `${prefix()}files:${source.files}`;
  return `${prefix()}example:${[source.example, ...Object.entries(source.parameters).sort()]}`;
}

/** Undefined if there are none, or none that fit so many nodes. */
export function recallNames(source: Source, nodeCount: number): GivenName[] | undefined {
  const isNode = (node: number) => Number.isInteger(node) && node >= 0 && node < nodeCount;
  const fits = ({ name, nodes }: GivenName) => typeof name === "string" && nodes.every(isNode);
  try {
    const { version, names } = JSON.parse(localStorage.getItem(keyOf(source)) ?? "{}");
    return version === VERSION && names.every(fits) ? names : undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the browser took them. */
export function storeNames(source: Source, names: readonly GivenName[]): boolean {
  try {
    localStorage.setItem(keyOf(source), JSON.stringify({ version: VERSION, names }));
    return true;
  } catch {
    return false;
  }
}

export function forgetNamesOfFiles(): void {
  for (const key of Object.keys(localStorage)) {
    if (key.startsWith(`${prefix()}files:`)) localStorage.removeItem(key);
  }
}
