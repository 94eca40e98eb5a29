// The partition on screen: the user's own, scored under the present model, or the best found.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Explorer } from "../../engine/explorer.ts";
import type { Partition } from "../../engine/records.ts";
import { colourModules } from "../../network/colouring.ts";
import type { ModuleColours } from "../../network/types.ts";
import { colours } from "../appearance.ts";
import { amend, extras } from "../history.ts";
import { notify, reasonOf } from "../notices.ts";
import { partition, type Scene, scene } from "../scene.ts";
import { dropEdit, type Edit, edit } from "./edits.ts";
import { parsePartition } from "./text.ts";

export interface Shown {
  readonly partition: Partition;
  readonly colours?: ModuleColours;
  /** Whether the user made it. */
  readonly own?: boolean;
  /** Whether it shortened the code at some η, and so joined the pool. Left out until it is offered. */
  readonly joined?: boolean;
}

/** An edit has another score under each model. */
const scores = new WeakMap<Explorer, WeakMap<Edit, Shown>>();
const scoreCount = signal(0);

export const editing = computed(() => extras.value.edit === "1" || "puzzle" in extras.value);
/** Whether a view that can show the user's partition is open. Others show the best found. */
export const editorOpen = signal(false);

/** Undefined until the first move, and while it is being scored. */
export const ownPartition = computed(() => {
  void scoreCount.value;
  return scene.value && scores.get(scene.value.explorer)?.get(edit.value);
});

export const shown = computed((): Shown | undefined => {
  if (editorOpen.value && editing.value && edit.value.text) return ownPartition.value;
  return partition.value && { partition: partition.value, colours: colours.value };
});

export function remember({ explorer }: Scene, of: Edit, score: Shown): void {
  scores.set(explorer, (scores.get(explorer) ?? new WeakMap()).set(of, score));
  scoreCount.value = scoreCount.peek() + 1;
}

/** Scores the partition in which equal `groups` share a module, and colours it like `before`. */
export async function scored(of: Scene, groups: Uint32Array, before?: Shown): Promise<Shown> {
  const partition = await of.explorer.call((engine) => engine.score(groups));
  const previous = before?.colours && {
    modules: before.partition.modules,
    colours: before.colours,
  };
  const colours = colourModules(of.graph, of.model.flow, partition.modules, previous);
  return { partition, colours, own: true };
}

let latest: { loaded: Scene["loaded"]; score: Shown } | undefined;

async function rescore(now: Scene, of: Edit, text: string): Promise<void> {
  let groups: Uint32Array;
  try {
    groups = parsePartition(text, now.graph.names.length);
  } catch (error) {
    amend(() => dropEdit(now.choices.source));
    return notify({ kind: "note", text: `Part of the address was ignored: ${reasonOf(error)}` });
  }
  const before = latest?.loaded === now.loaded ? latest.score : undefined;
  remember(now, of, await scored(now, groups, before));
}

effect(() => {
  const [now, of, score] = [scene.value, edit.value, ownPartition.value];
  const { text } = of;
  if (!now || !text) return;
  // A call fails only with its worker, and the explorer reports that, or starts another.
  void now.explorer.settledEta.value;
  if (!score) return void untracked(() => rescore(now, of, text)).catch(() => {});
  latest = { loaded: now.loaded, score };
  // Offered any sooner, it would "beat" a search that has hardly begun.
  if (score.joined !== undefined || !now.explorer.pathFinished.value) return;
  remember(now, of, { ...score, joined: false });
  now.explorer.offer(score.partition.modules).then(
    (joined) => joined && remember(now, of, { ...score, joined }),
    () => {},
  );
});
