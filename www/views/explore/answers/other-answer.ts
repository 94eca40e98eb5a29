// The partition that stands beside the best found, scored under the present model.
import { computed, effect, signal, untracked } from "@preact/signals";
import { partitionAt } from "../../../engine/envelope.ts";
import { withReader } from "../../../engine/reader-jobs.ts";
import type { Partition } from "../../../engine/records.ts";
import { shapes } from "../../../state/appearance.ts";
import { comparedWith, compareWith } from "../../../state/compared-with.ts";
import { notify, reasonOf } from "../../../state/notices.ts";
import { envelope, type Scene, scene } from "../../../state/scene.ts";

export const ATTRIBUTE = "attribute:";

/** The file of modules that the user opened, and the nodes that it was read for. */
const opened = signal<{ name: string; ids: readonly string[]; groups: Uint32Array } | undefined>(
  undefined,
);
const file = computed(() =>
  opened.value?.ids === scene.value?.loaded.dataset.ids ? opened.value : undefined,
);

/** The value and the name of each partition that there is to compare with. */
export const answers = computed((): (readonly [string, string])[] => [
  ["louvain", "Louvain’s method"],
  ["eta-0", "η 0"],
  ...(shapes.value ? [["labels", "the labels"] as const] : []),
  ...(scene.value?.loaded.dataset.attributes ?? []).map(
    ({ name }) => [ATTRIBUTE + name, `attribute “${name}”`] as const,
  ),
  ...(file.value ? [["file", file.value.name] as const] : []),
]);

/** One that the data on screen does not have gives way to Louvain's. */
export const answer = computed(
  () => answers.value.find(([value]) => value === comparedWith.value) ?? answers.value[0],
);
const kind = computed(() => answer.value[0]);

const louvains = new WeakMap<Scene["graph"], { seed: number; groups: Uint32Array }>();

async function louvainOf(
  { graph, model, choices }: Scene,
  signal: AbortSignal,
): Promise<Uint32Array> {
  const [seed, known] = [choices.seed ?? 1, louvains.get(graph)];
  if (known?.seed === seed) return known.groups;
  const { runLouvain } = await import("../../../engine/louvain-job.ts");
  const { sources, targets, weights, directed } = model;
  const groups = await runLouvain(
    { nodeCount: graph.names.length, sources, targets, weights, directed, seed },
    signal,
  );
  louvains.set(graph, { seed, groups });
  return groups;
}

const scored = signal<
  { graph: Scene["graph"]; kind: string; result: Partition | string } | undefined
>(undefined);

effect(() => {
  const [now, which] = [scene.value, kind.value];
  if (!now || !comparedWith.value || which === "eta-0") return;
  const attribute = now.loaded.dataset.attributes.find(({ name }) => ATTRIBUTE + name === which);
  const given =
    { labels: shapes.value?.labels, file: file.value?.groups }[which] ?? attribute?.labels;
  const life = new AbortController();
  const score = async () => {
    // A hierarchy from a file counts by its leaves where the search has two levels.
    const end = now.choices.multilevel ? undefined : now.graph.names.length;
    const groups = given
      ? Uint32Array.from(given).slice(0, end)
      : await louvainOf(now, life.signal);
    return now.explorer.call((engine) => engine.score(groups));
  };
  void untracked(score)
    .catch(reasonOf)
    .then((result) => {
      if (!life.signal.aborted) scored.value = { graph: now.graph, kind: which, result };
    });
  return () => life.abort();
});

/** The partition, or why there is none. Undefined while it is being found. */
export const other = computed((): Partition | string | undefined => {
  if (kind.value === "eta-0") return envelope.value && partitionAt(envelope.value, 0);
  const last = scored.value;
  return last?.kind === kind.value && last.graph === scene.value?.graph ? last.result : undefined;
});

export const otherPartition = computed(() =>
  typeof other.value === "string" ? undefined : other.value,
);

/** Whether the pictures show only where the two differ. */
export const picksOut = signal(false);

export async function openPartition(chosen: File, { loaded, explorer }: Scene): Promise<void> {
  try {
    const { contents } = await import("../../../state/reading.ts");
    const [given] = await contents([chosen], new AbortController().signal);
    const groups = await withReader((reader) => reader.readPartition(explorer.problem, given));
    opened.value = { name: chosen.name, ids: loaded.dataset.ids, groups };
    compareWith("file");
  } catch (error) {
    notify({ kind: "error", text: reasonOf(error) });
  }
}
