// The names that the user has given to modules, for each source.
import { computed, effect, signal } from "@preact/signals";
import { shapes } from "../appearance.ts";
import { notifyUnstored } from "../notices.ts";
import { shown } from "../own-partition/shown.ts";
import { recallNames, storeNames } from "../saved/module-names.ts";
import { type Scene, scene } from "../scene.ts";
import type { Loaded } from "../sources.ts";
import { type Grouping, type ModuleStats, statsOf } from "./stats.ts";
import { type GivenName, type Titles, titlesOf } from "./titles.ts";

const NONE: readonly GivenName[] = [];

/** Also for a browser without storage. By the dataset's ids, which stand for its nodes. */
const held = new WeakMap<readonly string[], readonly GivenName[]>();
const renamings = signal(0);

function fromWorkspace({ view }: Loaded): readonly GivenName[] {
  const byName = new Map<string, number[]>();
  for (const { node, name } of view?.moduleNames ?? []) {
    if (!byName.get(name)?.push(node)) byName.set(name, [node]);
  }
  return [...byName].map(([name, nodes]) => ({ name, nodes }));
}

function namesOf({ loaded, choices }: Scene): readonly GivenName[] {
  const { ids } = loaded.dataset;
  const names = held.get(ids) ?? recallNames(choices.source, ids.length) ?? fromWorkspace(loaded);
  held.set(ids, names);
  return names;
}

export const givenNames = computed((): readonly GivenName[] => {
  void renamings.value;
  return scene.value ? namesOf(scene.value) : NONE;
});

export function keepNames({ loaded, choices }: Scene, names: readonly GivenName[]): void {
  held.set(loaded.dataset.ids, names);
  renamings.value = renamings.peek() + 1;
  if (!storeNames(choices.source, names)) notifyUnstored("your names for modules");
}

export interface Described extends ModuleStats, Titles {}

/** The modules of any partition of a scene, with their titles. It reads signals. */
export function describeModules({ graph, model }: Scene, partition: Grouping): Described {
  const stats = statsOf(partition, model.flow);
  const naming = { nodeNames: graph.names, attribute: shapes.value, given: givenNames.value };
  return { ...stats, ...titlesOf(stats, naming) };
}

/** The modules on screen. */
export const shownModules = computed(
  (): Described | undefined =>
    scene.value && shown.value && describeModules(scene.value, shown.value.partition),
);

let before: Scene | undefined;

// Where files were added, or their columns set anew, the names follow the nodes' ids.
effect(() => {
  const [was, now] = [before, scene.value];
  before = now;
  if (!was || !now || namesOf(was).length === 0 || namesOf(now).length > 0) return;
  const [earlier, later] = [was.loaded, now.loaded];
  if (!earlier.files?.some(({ bytes }) => later.files?.some((f) => f.bytes === bytes))) return;
  const index = new Map(later.dataset.ids.map((id, node) => [id, node]));
  const carried = namesOf(was).map(({ name, nodes }) => ({
    name,
    nodes: nodes.flatMap((node) => index.get(earlier.dataset.ids[node]) ?? []),
  }));
  keepNames(
    now,
    carried.filter(({ nodes }) => nodes.length > 0),
  );
});
