// The colours, shapes and places of the scene, which the canvases, the lists and the charts must share.
import { computed, effect } from "@preact/signals";
import { type Envelope, partitionAt } from "../engine/envelope.ts";
import type { Partition } from "../engine/records.ts";
import { type Coloured, pathColours, shadeHierarchy } from "../network/colouring.ts";
import { levelsOf } from "../network/hierarchy.ts";
import { layoutOf } from "../network/layout/layout.ts";
import { memoLast } from "../network/memo.ts";
import type { Graph, ModuleColours } from "../network/types.ts";
import { envelope, eta, partition, type Scene, scene } from "./scene.ts";

/** What was on screen when the user turned to another module size, whose colours then follow it. */
export interface Origin extends Coloured {
  readonly eta: number;
}

/** For each module size: where its colours came from, and the η at which it was last shown. */
const sizes = new WeakMap<Graph, Map<string, { origin?: Origin; eta: number }>>();
let last: (Origin & { readonly scene: Scene }) | undefined;

const sizeKey = ({ choices }: Scene) => `${choices.markovTime ?? 1} ${Boolean(choices.multilevel)}`;
const topsOf = ({ modules, parents }: Partition) => levelsOf(modules, parents)[0];
const shaded = memoLast(shadeHierarchy);

/** A size that the user returns to at the same η looks as it did. */
function visit(now: Scene) {
  const visited = sizes.get(now.graph) ?? new Map();
  sizes.set(now.graph, visited);
  const from =
    last?.scene.graph === now.graph && sizeKey(last.scene) !== sizeKey(now) ? last : undefined;
  let size: { origin?: Origin; eta: number } | undefined = visited.get(sizeKey(now));
  if (!size || (from && size.eta !== from.eta)) {
    const origin = from && { modules: from.modules, colours: from.colours, eta: from.eta };
    size = { origin, eta: from?.eta ?? 0 };
    visited.set(sizeKey(now), size);
  }
  return size;
}

/** The top modules that were last on screen, with their colours. */
export const lastColoured = (): Origin | undefined => last;

/** Makes the colours of a scene that has not been shown yet follow those of `origin`. */
export function passColours(origin: Origin, to: Scene): void {
  sizes.set(to.graph, new Map([[sizeKey(to), { origin, eta: origin.eta }]]));
}

/** The colours of one of a path's partitions. */
export function coloursOf(of: Scene, path: Envelope, one: Partition): ModuleColours {
  const along = [...new Set([...path.segments.map((segment) => segment.partition), path.infinite])];
  const from = visit(of).origin;
  const anchor = from && { index: along.indexOf(partitionAt(path, from.eta)), from };
  const colours = pathColours(
    of.graph,
    of.model.flow,
    along.map(topsOf),
    along.indexOf(one),
    anchor,
  );
  return one.parents.length > 0 ? shaded(colours, one.parents) : colours;
}

export const colours = computed(() => {
  if (!scene.value || !envelope.value || !partition.value) return undefined;
  return coloursOf(scene.value, envelope.value, partition.value);
});

effect(() => {
  if (!scene.value || !partition.value || !colours.value) return;
  const size = visit(scene.value);
  size.eta = eta.value;
  last = {
    scene: scene.value,
    eta: eta.value,
    modules: topsOf(partition.value),
    colours: colours.value,
  };
});

effect(() => {
  if (scene.value?.loaded.given) layoutOf(scene.value.graph).give(scene.value.loaded.given);
});

/** The attribute that shapes show. */
export const shapes = computed(() => {
  if (!scene.value) return undefined;
  const { choices, model } = scene.value;
  const named = (name?: string) => model.attributes.find((each) => each.name === name);
  return named(choices.shapes) ?? named(choices.attributes[0]?.name);
});
