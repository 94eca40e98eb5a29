// The colours and shapes of the scene, which the canvas, the lists and the charts must share.
import { computed } from "@preact/signals";
import { pathColours } from "../network/colouring.ts";
import { envelope, partition, scene } from "./scene.ts";

export const colours = computed(() => {
  if (!scene.value || !envelope.value || !partition.value) return undefined;
  const { segments, infinite } = envelope.value;
  const along = [...new Set([...segments.map((segment) => segment.partition), infinite])];
  const modules = along.map((each) => each.modules);
  const { graph, model } = scene.value;
  return pathColours(graph, model.flow, modules, along.indexOf(partition.value));
});

/** The attribute that shapes show. */
export const shapes = computed(() => {
  if (!scene.value) return undefined;
  const { choices, model } = scene.value;
  const named = (name?: string) => model.attributes.find((each) => each.name === name);
  return named(choices.shapes) ?? named(choices.attributes[0]?.name);
});
