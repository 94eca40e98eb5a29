// One selection for the canvas and the tables: some nodes, and the module that is open.
import { computed, signal } from "@preact/signals";
import { shown } from "./own-partition/shown.ts";
import { scene } from "./scene.ts";
import type { Loaded } from "./sources.ts";

const NONE: readonly number[] = [];

const picked = signal<{ loaded?: Loaded; nodes: readonly number[] }>({ nodes: NONE });

export const selection = computed(() =>
  picked.value.loaded === scene.value?.loaded ? picked.value.nodes : NONE,
);

export function select(nodes: readonly number[]): void {
  picked.value = { loaded: scene.peek()?.loaded, nodes };
}

/** A module's number means nothing at another η, so the open one is known by its leading node. */
const opened = signal<{ loaded: Loaded; node: number } | undefined>(undefined);

/** The module that the panel describes, or 0. */
export const openedModule = computed((): number => {
  if (!opened.value || opened.value.loaded !== scene.value?.loaded) return 0;
  return shown.value?.partition.modules[opened.value.node] ?? 0;
});

/** 0 closes it. */
export function openModule(module: number): void {
  const [now, modules] = [scene.peek(), shown.peek()?.partition.modules];
  let node = -1;
  if (now && modules && module) {
    const { flow } = now.model;
    for (let each = 0; each < modules.length; each++) {
      if (modules[each] === module && (node < 0 || flow[each] > flow[node])) node = each;
    }
  }
  opened.value = now && node >= 0 ? { loaded: now.loaded, node } : undefined;
}

/** The module that the pointer or the focus is on in the panel, or 0. */
export const pointedModule = signal(0);

/** The canvas dims every other module. */
export const litModule = computed((): number => pointedModule.value || openedModule.value);
