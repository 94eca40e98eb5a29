// Which page the panel shows, and the partition that its lists and sentences describe.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Partition } from "../../engine/records.ts";
import type { ModuleColours } from "../../network/types.ts";
import { colours } from "../../state/appearance.ts";
import { type Change, lastChange } from "../../state/changes.ts";
import { dragging } from "../../state/history.ts";
import { type Described, describeModules } from "../../state/modules/names.ts";
import { eta, partition, type Scene, scene } from "../../state/scene.ts";
import { openModule } from "../../state/selection.ts";

/** Nobody reads a list that changes faster, and each change costs a layout of the panel. */
const DRAG_UPDATE_MS = 250;

export type Page = "modules" | "nodes" | "moved" | "last-change" | "labels";

/** An open module lies on top of it. */
export const page = signal<Page>("modules");

export function showPage(next: Page): void {
  batch(() => {
    openModule(0);
    page.value = next;
  });
}

export interface Sorting {
  readonly order: "flow" | "size" | "name" | "mixed";
  readonly query: string;
}

/** Of the list of modules, while its filter is open. It outlasts a look at one module. */
export const sorting = signal<Sorting | undefined>(undefined);

/** Stops the search for a module size, while there is one. */
export const fitting = signal<AbortController | undefined>(undefined);

export interface Listed {
  readonly scene: Scene;
  readonly partition: Partition;
  readonly modules: Described;
  readonly colours?: ModuleColours;
  readonly change?: Change;
}

const paced = signal<Omit<Listed, "modules"> | undefined>(undefined);

/** The η of `listed`. */
export const listedEta = signal(0);

let updatedAt = -Infinity;

effect(() => {
  const now = scene.value &&
    partition.value && {
      scene: scene.value,
      partition: partition.value,
      colours: colours.value,
      change: lastChange.value,
    };
  const [at, was] = [eta.value, paced.peek()];
  const same = now && was && Object.values(was).every((it, i) => it === Object.values(now)[i]);
  const update = () =>
    batch(() => {
      listedEta.value = at;
      if (same) return;
      updatedAt = performance.now();
      paced.value = now;
    });
  const wait = updatedAt + DRAG_UPDATE_MS - performance.now();
  if (!dragging.value || wait <= 0 || now?.scene.graph !== was?.scene.graph) return update();
  const timer = setTimeout(update, wait);
  return () => clearTimeout(timer);
});

const pacedScene = computed(() => paced.value?.scene);
const pacedPartition = computed(() => paced.value?.partition);
const modules = computed(
  () =>
    pacedScene.value &&
    pacedPartition.value &&
    describeModules(pacedScene.value, pacedPartition.value),
);

/** The best partition found. In a drag it follows a few times a second. */
export const listed = computed(
  (): Listed | undefined =>
    paced.value && modules.value && { ...paced.value, modules: modules.value },
);
