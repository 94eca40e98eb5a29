// The versions of each drawing, with undo and redo. Every new one is kept, and optimized.
import { batch, computed, signal } from "@preact/signals";
import { layoutOf } from "../../network/layout/layout.ts";
import { held, randomId, release } from "../data/own-files.ts";
import { dataTitle } from "../data/titles.ts";
import { clearNotices, notify, reasonOf } from "../messages/notices.ts";
import { chosenData, requested, scene, showChange } from "../page.ts";
import { sameRevision } from "../saved/uses.ts";
import type { ChosenData } from "../scene/scene-types.ts";
import { type Choices, isDrawing, type Source } from "../settings/choices.ts";
import { carryOver } from "./carry-over.ts";
import { type DrawnNetwork, differsInData, positionsOf } from "./drawn-network.ts";
import { moveNode } from "./edits.ts";
import { choicesAfter } from "./following-choices.ts";
import { type KeptDrawing, keepDrawing, keepPositions, newDrawing } from "./kept.ts";
import { drawnOf } from "./opening.ts";

const MOST_UNDONE = 200;

export interface Versions {
  readonly list: readonly DrawnNetwork[];
  readonly at: number;
  /** Stands for the drawing through all its versions. */
  readonly first: DrawnNetwork;
  /** Left out while it is other data, which the first edit copies. */
  readonly kept?: KeptDrawing;
  /** The gesture that made the newest version. Its next step replaces that version. */
  readonly gesture?: object;
}

const bySource = signal<ReadonlyMap<string, Versions>>(new Map());
const keyOf = (source: Source) => JSON.stringify(source);

/** An edit that is still being optimized is in `requested`. */
export const newestChoices = computed(() => requested.value ?? chosenData.value?.choices);

export const versions = computed(
  () => newestChoices.value && bySource.value.get(keyOf(newestChoices.value.source)),
);
export const drawn = computed(() => versions.value?.list[versions.value.at]);

function setVersions(source: Source, next: Versions): void {
  bySource.value = new Map(bySource.peek()).set(keyOf(source), next);
}

/** Makes the data on screen ready to draw on. A drawing keeps its undo history. */
export async function openVersions(data: ChosenData, signal: AbortSignal): Promise<void> {
  const { source } = data.choices;
  const { revision } = data.loaded;
  const first = await drawnOf(data, signal);
  const known = bySource.peek().get(keyOf(source));
  // An edit that was made in the meantime is newer than `first`.
  if (signal.aborted || revision !== data.loaded.revision) return;
  // The undo history is of no use once another tab has changed the drawing.
  const isOurs = ({ writer, base }: KeptDrawing) =>
    revision?.writer === writer || sameRevision(revision, base);
  if (!known?.kept || !isOurs(known.kept)) {
    const kept = isDrawing(source)
      ? { key: source.files, title: data.loaded.title, writer: randomId(), base: revision }
      : undefined;
    setVersions(source, { list: [first], at: 0, first, kept });
  } else if (!requested.peek() && held(known.kept.key) === data.loaded) {
    // Nodes can be dragged without the tools too.
    editDrawing((now) => first.nodes.reduce((each, to, node) => moveNode(each, node, to), now));
  }
}

async function optimize(choices: Choices): Promise<void> {
  try {
    await showChange(choices);
  } catch (error) {
    const text = `Your change is kept, but the modules could not be computed: ${reasonOf(error)}`;
    notify({ kind: "error", text });
  }
}

/** Goes on in the copy `key`, if the store made one since another tab had changed the drawing first. */
function followCopy(original: KeptDrawing, key: string): void {
  const source = { files: original.key };
  const now = bySource.peek().get(keyOf(source));
  if (key === original.key || now?.kept !== original) return;
  const [kept, choices, shown] = [{ ...original, key }, newestChoices.peek(), scene.peek()];
  batch(() => {
    bySource.value = new Map([...bySource.peek()].filter(([, each]) => each !== now));
    setVersions({ files: key }, { ...now, kept });
    release(original.key);
    void keepDrawing(kept, now.list[now.at]);
    if (!choices || keyOf(choices.source) !== keyOf(source)) return;
    if (shown && keyOf(shown.choices.source) === keyOf(source)) carryOver(shown, key);
    void optimize({ ...choices, source: { files: key }, title: undefined });
  });
}

function turnTo(next: Versions): void {
  const [before, choices, data] = [drawn.peek(), newestChoices.peek(), chosenData.peek()];
  if (!before || !choices || !data) return;
  const [after, shown] = [next.list[next.at], scene.peek()];
  const kept = next.kept ?? newDrawing(`Copy of ${dataTitle(data)}`);
  const source = { files: kept.key };
  const ofThis = shown && keyOf(shown.choices.source) === keyOf(choices.source);
  batch(() => {
    setVersions(source, { ...next, kept });
    if (next.kept && !differsInData(before, after)) {
      void keepPositions(kept, after).then((key) => followCopy(kept, key));
      if (shown && shown.loaded === held(kept.key))
        layoutOf(shown.graph).restore(positionsOf(after));
      return;
    }
    clearNotices();
    if (ofThis) carryOver(shown, kept.key);
    void keepDrawing(kept, after).then((key) => followCopy(kept, key));
    const title = next.kept && choices.title;
    void optimize({ ...choicesAfter(before, after, choices), source, title });
  });
}

/** Steps with the same `gesture` are undone together. An edit that is refused leaves a notice. */
export function editDrawing(edit: (now: DrawnNetwork) => DrawnNetwork, gesture?: object): void {
  const [now, before] = [versions.peek(), drawn.peek()];
  if (!now || !before) return;
  try {
    const after = edit(before);
    if (after === before) return;
    const goesOn = gesture !== undefined && gesture === now.gesture;
    const earlier = now.list.slice(0, goesOn ? now.at : now.at + 1).slice(-MOST_UNDONE);
    turnTo({ ...now, list: [...earlier, after], at: earlier.length, gesture });
  } catch (error) {
    notify({ kind: "error", text: reasonOf(error) });
  }
}

/** Undoes (−1) or redoes (1) an edit, if there is one. */
export function travel(by: 1 | -1): void {
  const now = versions.peek();
  if (now?.list[now.at + by]) turnTo({ ...now, at: now.at + by, gesture: undefined });
}
