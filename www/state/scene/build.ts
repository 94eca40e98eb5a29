// Builds the scene for some choices, and reuses as much of the one on screen as they leave valid.

import { effect } from "@preact/signals";
import type { Explorer } from "../../engine/explorer.ts";
import type { Description } from "../../engine/records.ts";
import { smallPiecesOf } from "../../network/layout/pieces.ts";
import { isLarge } from "../../network/layout/size.ts";
import { byFallingFlow } from "../../network/ranking.ts";
import type { Graph } from "../../network/types.ts";
import type { Loaded } from "../data/sources.ts";
import type { Environment } from "../environment.ts";
import type { Choices } from "../settings/choices.ts";
import { fitted, isDrawing, LINKED } from "../settings/choices.ts";
import { keyOf, modelOf, searchOf } from "../settings/lists.ts";
import { KeptPaths } from "./kept-paths.ts";
import type { Scene } from "./scene-types.ts";
import { shownModel } from "./shown-attributes.ts";

/** How long a new module size may search before its best so far is shown. */
const PATIENCE_MS = 700;

export interface Request extends Pick<Environment, "load" | "explore"> {
  readonly onScreen: () => Scene | undefined;
  /** Where the search begins. */
  readonly eta: number;
  readonly signal: AbortSignal;
}

function graphOf(loaded: Loaded, choices: Choices, model: Description, before?: Scene): Graph {
  const { dataset } = loaded;
  const same = before?.loaded === loaded && before.model.directed === model.directed;
  if (same && keyOf("graph", before.choices) === keyOf("graph", choices)) return before.graph;
  const { sources, targets, weights } = model;
  return {
    names: dataset.names.length > 0 ? dataset.names : dataset.ids,
    sources,
    targets,
    weights,
  };
}

function explorerFor({ dataset }: Loaded, choices: Choices, { explore, signal }: Request) {
  const explorer = explore({ dataset, ...modelOf(choices) }, searchOf(choices));
  signal.addEventListener("abort", () => explorer.close());
  return explorer;
}

/** Waits for the search at the slider's η to end, or on a large network for its best so far. */
function firstResult(explorer: Explorer, signal: AbortSignal): Promise<void> {
  const start = performance.now();
  let stop = () => {};
  return new Promise<void>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    stop = effect(() => {
      if (explorer.failure.value) reject(explorer.failure.value);
      const late = explorer.searchProgress.value > 0 && performance.now() - start > PATIENCE_MS;
      if (explorer.envelope.value && (late || explorer.settledEta.value !== undefined)) resolve();
    });
  }).finally(stop);
}

/** The same model at another size. The picture on screen stays until there is one to replace it. */
async function rescaled(before: Scene, choices: Scene["choices"], request: Request) {
  const { eta, signal } = request;
  let explorer = before.otherSizes.find(keyOf("path", choices));
  if (explorer && !explorer.failure.peek()) {
    signal.addEventListener("abort", () => explorer?.close());
    explorer.reopen(eta);
  } else {
    explorer = explorerFor(before.loaded, choices, request);
    await explorer.open();
    void explorer.run(eta);
    await firstResult(explorer, signal);
  }
  return { ...before, choices, explorer };
}

/** Views keep these for each network. Found here, a task each, they do not hold up the first picture. */
async function prepareViews(graph: Graph, flow: Float64Array): Promise<void> {
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));
  byFallingFlow(flow);
  await nextTask();
  smallPiecesOf(graph);
  await nextTask();
}

/** Files without a link are an error, unless they are a drawing or may be one in a share link. */
function awaitsLinks({ source, network }: Choices, { dataset: { networks } }: Loaded): boolean {
  const linked = "files" in source && source.files.startsWith(LINKED);
  if (!linked && !isDrawing(source)) return false;
  const { sources, weights } = networks.find(({ name }) => name === network) ?? networks[0];
  return weights ? !weights.some(Boolean) : sources.length === 0;
}

/** Gives a scene, or for a drawing without a link only its data, and complaints about names that it lacks. */
export async function buildScene(wanted: Choices, request: Request) {
  const { load, onScreen, eta, signal } = request;
  const loaded = await load(wanted.source, wanted.slice);
  signal.throwIfAborted();
  const { choices, complaints } = fitted(wanted, loaded.dataset, loaded.attribute);
  if (awaitsLinks(choices, loaded)) return { data: { choices, loaded }, complaints };
  const before = onScreen();
  const reusable = before?.loaded === loaded && !before.explorer.failure.peek();
  if (reusable && keyOf("model", before.choices) === keyOf("model", choices)) {
    const same = keyOf("path", before.choices) === keyOf("path", choices);
    const next = same ? { ...before, choices } : await rescaled(before, choices, request);
    return { next, complaints };
  }
  const explorer = explorerFor(loaded, choices, request);
  const model = shownModel(await explorer.open());
  const graph = graphOf(loaded, choices, model, before);
  void explorer.run(eta);
  if (isLarge(graph)) await prepareViews(graph, model.flow);
  // Otherwise the modules would blink at every edit.
  if (isDrawing(choices.source)) await firstResult(explorer, signal);
  const next = { choices, loaded, model, graph, explorer, otherSizes: new KeptPaths() };
  return { next, complaints };
}
