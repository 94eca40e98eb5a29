// Gives each scene what its data brought: positions, and a workspace's path.
import { effect } from "@preact/signals";
import type { SavedView } from "../../engine/reader-records.ts";
import type { Scale, Settings } from "../../engine/records.ts";
import { layoutOf } from "../../network/layout/layout.ts";
import { type Choices, scaleOf } from "../choices.ts";
import { type Scene, scene } from "../scene.ts";

export function savedChoices({
  settings,
  shapes,
  seed,
  effort,
  scale,
}: SavedView): Partial<Choices> {
  return { ...settings, shapes, seed, effort, ...scaleOf(scale ?? {}) };
}

function restore(
  { loaded, choices, graph, explorer }: Scene,
  view: SavedView,
  seen: WeakSet<object>,
) {
  const network = (settings: Settings) => settings.network ?? loaded.dataset.networks[0].name;
  const model = ({ attributes, flow, tau, repeats, ...scale }: Settings & Scale) =>
    JSON.stringify([
      attributes.map((a) => [a.name, a.weight, a.bins]),
      flow,
      tau,
      repeats,
      scaleOf(scale),
    ]);
  if (network(choices) !== network(view.settings)) return;
  if (!seen.has(graph) && view.positions.length > 0) layoutOf(graph).restore(view.positions);
  if (!seen.has(explorer) && model(choices) === model({ ...view.settings, ...view.scale })) {
    // An offer fails only with its worker, and the explorer reports that.
    for (const modules of view.path) explorer.offer(modules).catch(() => {});
  }
  seen.add(graph).add(explorer);
}

export function restoreSavedViews(): void {
  const seen = new WeakSet<object>();
  effect(() => {
    if (!scene.value) return;
    const { loaded, graph } = scene.value;
    if (loaded.view) restore(scene.value, loaded.view, seen);
    if (loaded.given) layoutOf(graph).give(loaded.given);
  });
}
