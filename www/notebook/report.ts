// What Python can read of the page.
import { computed } from "@preact/signals";
import type { Address } from "../state/address.ts";
import { dragging, extras } from "../state/history.ts";
import { ownParameter } from "../state/own-partition/edits.ts";
import { shown } from "../state/own-partition/shown.ts";
import { eta, requested, type Scene, scene } from "../state/scene.ts";
import { selection } from "../state/selection.ts";
import { packEta, type ShownSettings } from "./messages.ts";

function settingsOf({ choices }: Scene): ShownSettings {
  const { network, attributes, flow, tau, repeats, seed, effort, multilevel } = choices;
  const markov_time = choices.markovTime;
  return { network, attributes, flow, tau, repeats, seed, effort, markov_time, multilevel };
}

/** Undefined during a drag, which would keep the kernel busy, and between two scenes. */
export const restingView = computed(() => {
  if (!scene.value || !shown.value || requested.value || dragging.value) return undefined;
  const { partition, own = false } = shown.value;
  // A frame that reloads, or a saved file, should start with the network, and not by presenting.
  const { mode: _, ...view } = extras.value.tab === "lessons" ? {} : extras.value;
  const { choices } = scene.value;
  const address: Address = { choices, eta: eta.value, own: ownParameter.value, extras: view };
  return {
    address,
    selected: selection.value,
    shown: { eta: packEta(eta.value), own, settings: settingsOf(scene.value) },
    partition: { modules: partition.modules, parents: partition.parents },
  };
});
