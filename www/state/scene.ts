// What is on screen. A new scene replaces the old one only once its model is built, so whatever
// fails, the work on screen stays.
import { batch, computed, effect, signal } from "@preact/signals";
import { partitionAt } from "../engine/envelope.ts";
import type { Explorer } from "../engine/explorer.ts";
import type { AttributeChoice, Description } from "../engine/records.ts";
import { explore } from "../engine/workers.ts";
import type { Graph } from "../network/types.ts";
import {
  type Choices,
  DEFAULT_ETA,
  DEFAULT_MARKOV_TIME,
  defaultChoices,
  fitted,
  isDrawing,
  LINKED,
  modelSettings,
  scaleOf,
} from "./choices.ts";
import { usualFlow, usualSize } from "./examples.ts";
import { KeptPaths } from "./kept-paths.ts";
import { clearNotices, notify, reasonOf } from "./notices.ts";
import { lastChoices } from "./own-files.ts";
import { type Loaded, load } from "./sources.ts";
import { givenTitles, rememberTitle, sourceKey } from "./titles.ts";

export interface ChosenData {
  readonly choices: Choices & { readonly attributes: readonly AttributeChoice[] };
  readonly loaded: Loaded;
}

export interface Scene extends ChosenData {
  readonly model: Description;
  /** The same object for as long as the links are the same, so that nodes stay where they are. */
  readonly graph: Graph;
  readonly explorer: Explorer;
  readonly otherSizes: KeptPaths;
}

/** How long a new module size may search before its best so far is shown. */
const PATIENCE_MS = 700;

export const scene = signal<Scene | undefined>(undefined);
/** A drawing without a link has no walk to describe. It is on screen in place of a scene. */
export const unlinked = signal<ChosenData | undefined>(undefined);
export const chosenData = computed((): ChosenData | undefined => scene.value ?? unlinked.value);
/** Called with each new scene just before it shows, so that what they change shows with it. */
export const beforeScene = new Set<(next: Scene) => void>();
export const eta = signal(DEFAULT_ETA);
/** Choices whose scene is still being built. */
export const requested = signal<Choices | undefined>(undefined);
/** What the page is busy with before it can request a scene, such as reading files. */
export const activity = signal<string | undefined>(undefined);

/** The module size on screen. To change it or the levels, call `choose`. */
export const markovTime = computed(() => scene.value?.choices.markovTime ?? DEFAULT_MARKOV_TIME);
/** Whether the search on screen may nest modules. */
export const multilevel = computed(() => scene.value?.choices.multilevel === true);

export const envelope = computed(() => scene.value?.explorer.envelope.value);
/** The best partition found for the slider's η. */
export const partition = computed(() => envelope.value && partitionAt(envelope.value, eta.value));
/** Whether the search at the slider's η has ended or is paused. */
export const settled = computed(() => {
  const explorer = scene.value?.explorer;
  if (!explorer || requested.value || activity.value) return false;
  return explorer.settledEta.value === eta.value || explorer.paused.value;
});

effect(() => scene.value?.explorer.seek(eta.value));
effect(() => {
  const failure = scene.value?.explorer.failure.value;
  if (failure) notify({ kind: "error", text: `The search has ended early: ${reasonOf(failure)}` });
});

let newest: AbortController | undefined;

/** Equal for choices that differ at most in module size and levels. */
function modelKey({ network, attributes, flow, tau, repeats, seed, effort }: Choices): string {
  return JSON.stringify([network, attributes, flow, tau, repeats, seed, effort]);
}

const scaleKey = (choices: Choices) => JSON.stringify(scaleOf(choices));

function graphOf(loaded: Loaded, choices: Choices, model: Description, before?: Scene): Graph {
  const { dataset } = loaded;
  const links = (each: Choices) =>
    [dataset.networks.findIndex((n) => n.name === each.network), each.repeats].join();
  const same = before?.loaded === loaded && before.model.directed === model.directed;
  if (same && links(before.choices) === links(choices)) return before.graph;
  const { sources, targets, weights } = model;
  return {
    names: dataset.names.length > 0 ? dataset.names : dataset.ids,
    sources,
    targets,
    weights,
  };
}

function explorerFor({ dataset }: Loaded, choices: Scene["choices"], signal: AbortSignal) {
  const { seed, effort } = choices;
  const settings = modelSettings(choices);
  const explorer = explore({ dataset, settings, scale: scaleOf(choices) }, { seed, effort });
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
async function rescaled(before: Scene, choices: Scene["choices"], at: number, signal: AbortSignal) {
  let explorer = before.otherSizes.find(scaleKey(choices));
  if (explorer && !explorer.failure.peek()) {
    signal.addEventListener("abort", () => explorer?.close());
    explorer.reopen(at);
  } else {
    explorer = explorerFor(before.loaded, choices, signal);
    await explorer.open();
    void explorer.run(at);
    await firstResult(explorer, signal);
  }
  return { ...before, choices, explorer };
}

/** Files without a link are an error, unless they are a drawing or may be one in a share link. */
function awaitsLinks({ source, network }: Choices, { dataset: { networks } }: Loaded): boolean {
  const linked = "files" in source && source.files.startsWith(LINKED);
  if (!linked && !isDrawing(source)) return false;
  const { sources, weights } = networks.find(({ name }) => name === network) ?? networks[0];
  return weights ? !weights.some(Boolean) : sources.length === 0;
}

async function build(wanted: Choices, at: number, signal: AbortSignal) {
  const loaded = await load(wanted.source);
  signal.throwIfAborted();
  const { choices, complaints } = fitted(wanted, loaded.dataset, loaded.attribute);
  if (awaitsLinks(choices, loaded)) return { data: { choices, loaded }, complaints };
  const before = scene.peek();
  const reusable = before?.loaded === loaded && !before.explorer.failure.peek();
  if (reusable && modelKey(before.choices) === modelKey(choices)) {
    const same = scaleKey(before.choices) === scaleKey(choices);
    const next = same ? { ...before, choices } : await rescaled(before, choices, at, signal);
    return { next, complaints };
  }
  const explorer = explorerFor(loaded, choices, signal);
  const model = await explorer.open();
  const graph = graphOf(loaded, choices, model, before);
  void explorer.run(at);
  // Otherwise the modules would blink at every edit.
  if (isDrawing(choices.source)) await firstResult(explorer, signal);
  const next = { choices, loaded, model, graph, explorer, otherSizes: new KeptPaths() };
  return { next, complaints };
}

/**
 * Builds and shows a scene, at `atEta` if given; the newest request wins. Resolves to complaints
 * about names that the data lacks, or to undefined if overtaken, and rejects if it cannot be built.
 */
export async function show(choices: Choices, atEta?: number): Promise<string[] | undefined> {
  newest?.abort();
  const request = new AbortController();
  newest = request;
  const etaAtRequest = eta.peek();
  requested.value = choices;
  try {
    const built = await build(choices, atEta ?? etaAtRequest, request.signal);
    const { next, data, complaints } = built;
    request.signal.throwIfAborted();
    newest = undefined;
    const before = scene.peek();
    batch(() => {
      // An η that the user has set in the meantime is the newer wish.
      if (atEta !== undefined && eta.peek() === etaAtRequest) eta.value = atEta;
      rememberTitle(choices);
      if ("files" in choices.source) lastChoices.set(choices.source.files, choices);
      if (next) for (const prepare of beforeScene) prepare(next);
      scene.value = next;
      unlinked.value = data;
      requested.value = undefined;
    });
    if (before && before.explorer !== next?.explorer) {
      before.explorer.close();
      before.otherSizes.keep(scaleKey(before.choices), before.explorer);
    }
    return complaints;
  } catch (error) {
    if (request.signal.aborted) return undefined;
    request.abort();
    requested.value = undefined;
    throw error;
  }
}

/** Changes some choices, as a control does. If that fails, a notice says why. */
export async function choose(change: Partial<Choices>, atEta?: number): Promise<void> {
  const current = requested.peek() ?? chosenData.peek()?.choices;
  if (!current) return;
  clearNotices();
  try {
    await show({ ...current, ...change }, atEta);
  } catch (error) {
    notify({ kind: "error", text: `That change was not made: ${reasonOf(error)}` });
  }
}

/** Turns to another source, with its own defaults. The user's data comes back as they left it. */
export function chooseSource(source: Choices["source"]): Promise<void> {
  const cleared = {
    network: undefined,
    attributes: undefined,
    shapes: undefined,
    repeats: undefined,
    markovTime: usualSize(source),
    multilevel: undefined,
    title: givenTitles.value.get(sourceKey(source)),
  };
  const usual = { ...cleared, ...defaultChoices(source), flow: usualFlow(source) };
  const last = "files" in source ? lastChoices.get(source.files) : undefined;
  return choose({ ...usual, ...last }, DEFAULT_ETA);
}
