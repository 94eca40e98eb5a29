// Which nodes moved: at the last change on screen, and since the pinned η.
import { computed, effect, signal } from "@preact/signals";
import { partitionAt } from "../engine/envelope.ts";
import type { Partition } from "../engine/records.ts";
import { changedNodes } from "../network/matching.ts";
import { parseNumber, RULES } from "./choices.ts";
import { extras, setExtra } from "./history.ts";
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

/** The last change that the user made to the partition. It stays until the next. */
export const lastChange = signal<Change | undefined>(undefined);

let previous: Seen | undefined;
/** What was on screen when the user last acted. The search may answer much later. */
let origin: Seen | undefined;

/** Whether the partition is new only because the search found a better one for both η. */
function onlyImproved(from: Seen, now: Seen): boolean {
  const path = envelope.peek();
  if (!path || from.scene.explorer !== now.scene.explorer || from.own) return false;
  return partitionAt(path, from.eta) === now.partition;
}

effect(() => {
  if (!scene.value) return;
  if (previous && previous.scene.graph !== scene.value.graph) {
    previous = origin = lastChange.value = undefined;
  }
  if (!shown.value) return;
  const { partition, own } = shown.value;
  const now: Seen = { scene: scene.value, eta: eta.value, partition, own };
  const was = previous;
  previous = now;
  if (!was) return;
  if (was.eta !== now.eta || was.scene.explorer !== now.scene.explorer || was.own || own) {
    origin = was;
  }
  if (was.partition === partition) return;
  const before = origin && !onlyImproved(origin, now) ? origin : lastChange.peek()?.before;
  lastChange.value = before && { before, after: now };
});

function moved(before: Partition | undefined, after: Partition | undefined) {
  if (!before || !after || before === after) return undefined;
  return changedNodes(before.modules, after.modules, scene.peek()?.model.flow);
}

/** The nodes that moved at the last change, in rising order. */
export const movedNodes = computed((): Uint32Array | undefined =>
  moved(lastChange.value?.before.partition, lastChange.value?.after.partition),
);

/** The η that the present one is compared with. */
export const pinnedEta = computed((): number => {
  const value = parseNumber(extras.value.pinned ?? "");
  return RULES.eta.accepts(value) ? value : 0;
});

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
