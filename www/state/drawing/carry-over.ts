// What outlasts an edit, by the nodes' ids: the modules' colours and names, and the own partition.
import { lastColoured, type Origin, passColours } from "../appearance.ts";
import { givenNames, keepNames } from "../modules/names.ts";
import type { GivenName } from "../modules/titles.ts";
import { edit, restartEdits } from "../own-partition/edits.ts";
import { parsePartition, partitionText } from "../own-partition/text.ts";
import { beforeScene, type Scene } from "../scene.ts";

interface Carried {
  readonly ids: readonly string[];
  readonly coloured?: Origin;
  readonly names: readonly GivenName[];
  readonly own?: string;
}

/** By the key of the drawing whose next scene gets it. That may be many edits away. */
const waiting = new Map<string, Carried>();

/** `from` is the scene on screen. */
export function carryOver(from: Scene, key: string): void {
  const { ids } = from.loaded.dataset;
  const coloured = lastColoured();
  waiting.set(key, { ids, coloured, names: givenNames.peek(), own: edit.peek().text });
}

/** For each of `ids`, its position among `earlier`, or -1. */
export function positionsAmong(earlier: readonly string[], ids: readonly string[]): number[] {
  const index = new Map(earlier.map((id, node) => [id, node]));
  return ids.map((id) => index.get(id) ?? -1);
}

beforeScene.add((next) => {
  const { source } = next.choices;
  const carried = "files" in source && waiting.get(source.files);
  if (!carried) return;
  waiting.delete(source.files);
  const { ids, coloured, names, own } = carried;
  const before = positionsAmong(ids, next.loaded.dataset.ids);
  if (coloured) {
    const modules = Uint32Array.from(before, (node) => coloured.modules[node] ?? 0);
    passColours({ modules, colours: coloured.colours, eta: coloured.eta }, next);
  }
  if (names.length > 0) {
    const after = positionsAmong(next.loaded.dataset.ids, ids);
    const moved = names.map(({ name, nodes }) => ({
      name,
      nodes: nodes.map((node) => after[node]).filter((node) => node >= 0),
    }));
    keepNames(
      next,
      moved.filter(({ nodes }) => nodes.length > 0),
    );
  }
  if (own) {
    const modules = parsePartition(own, ids.length);
    let unused = ids.length + 1;
    const groups = Uint32Array.from(before, (node) => modules[node] || unused++);
    restartEdits(source, partitionText(groups));
  }
});
