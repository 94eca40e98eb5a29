import { computed, signal } from "@preact/signals";
import type { Graph } from "../../../network/types.ts";
import { scene } from "../../../state/scene.ts";

const NONE: readonly number[] = [];

const picked = signal<{ graph?: Graph; nodes: readonly number[] }>({ nodes: NONE });

export const selection = computed(() =>
  picked.value.graph === scene.value?.graph ? picked.value.nodes : NONE,
);

export function select(nodes: readonly number[]): void {
  picked.value = { graph: scene.peek()?.graph, nodes };
}
