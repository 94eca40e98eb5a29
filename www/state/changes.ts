// Which nodes moved: at the last change on screen, and since the pinned η.
import { computed, effect, signal } from "@preact/signals";
import { partitionAt } from "../engine/envelope.ts";
import type { Partition } from "../engine/records.ts";
import { changedNodes } from "../network/matching.ts";
import { display } from "./display.ts";
import { setExtra } from "./history.ts";
import { edit } from "./own-partition/edits.ts";
import { goal } from "./own-partition/goal.ts";
import { shown } from "./own-partition/shown.ts";
import { envelope, eta, type Scene, scene } from "./scene.ts";

/** What was on screen at some moment. */
export interface Seen {
  readonly scene: Scene;
  readonly eta: number;
  readonly partition: Partition;
  readonly own?: boolean;
}

export interface Change {
  readonly before: Seen;
  readonly after: Seen;
}

let change: Change | undefined;
let previous: Seen | undefined;
/** What was on screen when the user last acted. The search may answer much later. */
let origin: Seen | undefined;
const forgettings = signal(0);

/** Whether the partition is new only because the search found a better one for both η. */
function onlyImproved(from: Seen, now: Seen): boolean {
  const path = envelope.peek();
  if (!path || from.scene.explorer !== now.scene.explorer || from.own) return false;
  return partitionAt(path, from.eta) === now.partition;
}

function follow(now: Seen): void {
  const was = previous;
  previous = now;
  if (!was) return;
  if (was.eta !== now.eta || was.scene.explorer !== now.scene.explorer || was.own || now.own) {
    origin = was;
  }
  if (was.partition === now.partition) return;
  const before = origin && !onlyImproved(origin, now) ? origin : change?.before;
  change = before && { before, after: now };
}

/**
 * The last change that the user made to the partition. It stays until the next. It is computed, and
 * not set by an effect, so that nobody reads a new partition together with the old change.
 */
export const lastChange = computed((): Change | undefined => {
  void forgettings.value;
  if (previous?.scene.graph !== scene.value?.graph) previous = origin = change = undefined;
  if (scene.value && shown.value) {
    const { partition, own } = shown.value;
    follow({ scene: scene.value, eta: eta.value, partition, own });
  }
  return change;
});

export function forgetChange(): void {
  change = origin = undefined;
  forgettings.value = forgettings.peek() + 1;
}

// It must see every partition, also while no view reads it.
effect(() => void lastChange.value);

function moved(before: Partition | undefined, after: Partition | undefined) {
  if (!before || !after || before === after) return undefined;
  return changedNodes(before.modules, after.modules, scene.peek()?.model.flow);
}

/** The nodes that moved at the last change, in rising order. */
export const movedNodes = computed((): Uint32Array | undefined => {
  const { before, after } = lastChange.value ?? {};
  // The way from the best found to the start of a puzzle or a task is its solution.
  if (goal.value && (!before?.own || edit.value.text === goal.value.start)) return undefined;
  return moved(before?.partition, after?.partition);
});

/** The η that the present one is compared with. */
export const pinnedEta = computed((): number => display.value.pinnedEta ?? 0);

export function pinEta(value: number): void {
  setExtra("pinned", value === 0 ? undefined : value === Infinity ? "inf" : String(value));
}

export const pinnedPartition = computed(
  (): Partition | undefined => envelope.value && partitionAt(envelope.value, pinnedEta.value),
);

/** It keeps its identity when only the colours or the rest of the path change. */
export const shownPartition = computed((): Partition | undefined => shown.value?.partition);

/** The nodes that are in another module than at the pinned η, in rising order. */
export const changedFromPinned = computed((): Uint32Array | undefined =>
  moved(pinnedPartition.value, shownPartition.value),
);
