// The selected nodes, and the user's own partition with its undo history.
import { batch, computed, signal } from "@preact/signals";
import type { Partition } from "../../../engine/records.ts";
import { colourModules } from "../../../network/colouring.ts";
import type { Graph, ModuleColours } from "../../../network/types.ts";
import { colours } from "../../../state/appearance.ts";
import { extras, setExtra } from "../../../state/history.ts";
import { notify, reasonOf } from "../../../state/notices.ts";
import { partition, type Scene, scene } from "../../../state/scene.ts";

/** Each holds a number for every node. */
const MOST_UNDONE = 100;
const NONE: readonly number[] = [];

export interface Draft {
  readonly partition: Partition;
  readonly colours?: ModuleColours;
  /** Whether it shortened the code at some η, and so joined the pool. */
  readonly joined?: boolean;
}

interface Edits {
  readonly explorer: Scene["explorer"];
  readonly drafts: readonly Draft[];
  readonly at: number;
}

const picked = signal<{ graph?: Graph; nodes: readonly number[] }>({ nodes: NONE });
const kept = signal<Edits | undefined>(undefined);
let queue = Promise.resolve();

export const editing = computed(() => extras.value.edit === "1");
export const selection = computed(() =>
  picked.value.graph === scene.value?.graph ? picked.value.nodes : NONE,
);
/** Drafts are scored for one model, and mean nothing under another. */
export const edits = computed(() =>
  editing.value && kept.value?.explorer === scene.value?.explorer ? kept.value : undefined,
);
/** Undefined until the first move: till then the best found is shown, and follows η. */
export const draft = computed(() =>
  edits.value?.at ? edits.value.drafts[edits.value.at] : undefined,
);
export const shown = computed(
  (): Draft | undefined =>
    draft.value ?? (partition.value && { partition: partition.value, colours: colours.value }),
);

export function select(nodes: readonly number[]): void {
  picked.value = { graph: scene.peek()?.graph, nodes };
}

export function setEditing(on: boolean): void {
  setExtra("edit", on ? "1" : undefined);
}

export function forgetEdits(): void {
  kept.value = undefined;
}

/** Undoes (−1) or redoes (1) a change, if there is one. */
export function travel(by: 1 | -1): void {
  const now = edits.peek();
  if (now?.drafts[now.at + by]) kept.value = { ...now, at: now.at + by };
}

async function apply(change: (groups: Uint32Array, unused: number) => void): Promise<void> {
  const [now, before] = [scene.peek(), shown.peek()];
  if (!now || !before) return;
  const { explorer, graph, model } = now;
  const groups = before.partition.modules.slice();
  change(groups, before.partition.moduleCount + 1);
  const scored = await explorer.call((engine) => engine.score(groups));
  const joined = await explorer.offer(scored.modules);
  const previous = before.colours && { modules: before.partition.modules, colours: before.colours };
  const coloured = colourModules(graph, model.flow, scored.modules, previous);
  const { drafts = [before], at = 0 } = edits.peek() ?? {};
  const earlier = [drafts[0], ...drafts.slice(1, at + 1).slice(-MOST_UNDONE)];
  const next = { partition: scored, colours: coloured, joined };
  batch(() => {
    kept.value = { explorer, drafts: [...earlier, next], at: earlier.length };
    setEditing(true);
  });
}

/** One at a time, since each change starts from the one before. */
export function regroup(change: Parameters<typeof apply>[0]): void {
  const explorer = scene.peek()?.explorer;
  queue = queue
    .then(() => (explorer === scene.peek()?.explorer ? apply(change) : undefined))
    .catch((error) => {
      if (explorer !== scene.peek()?.explorer) return;
      notify({ kind: "error", text: `That move was not made: ${reasonOf(error)}` });
    });
}

/** Moves the selected nodes to a module, or together to a new one. */
export function moveSelection(module: number | undefined): void {
  const nodes = selection.peek();
  regroup((groups, unused) => {
    for (const node of nodes) groups[node] = module ?? unused;
  });
}
