// The colours and shapes of the scene, which the canvas, the lists and the charts must share.
import { computed } from "@preact/signals";
import type { Envelope } from "../engine/envelope.ts";
import type { Partition } from "../engine/records.ts";
import { pathColours } from "../network/colouring.ts";
import type { ModuleColours } from "../network/types.ts";
import { envelope, partition, type Scene, scene } from "./scene.ts";

/** The colours of one of a path's partitions. */
export function coloursOf({ graph, model }: Scene, path: Envelope, one: Partition): ModuleColours {
  const along = [...new Set([...path.segments.map((segment) => segment.partition), path.infinite])];
  const modules = along.map((each) => each.modules);
  return pathColours(graph, model.flow, modules, along.indexOf(one));
}

export const colours = computed(() => {
  if (!scene.value || !envelope.value || !partition.value) return undefined;
  return coloursOf(scene.value, envelope.value, partition.value);
});

/** The attribute that shapes show. */
export const shapes = computed(() => {
  if (!scene.value) return undefined;
  const { choices, model } = scene.value;
  const named = (name?: string) => model.attributes.find((each) => each.name === name);
  return named(choices.shapes) ?? named(choices.attributes[0]?.name);
});
