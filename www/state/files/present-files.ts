// Shows files that have been read, and keeps them.

import type { Workspace } from "../../engine/reader-records.ts";
import {
  held,
  hold,
  release,
  replaceHeld,
  storedData,
  titleOf,
  uniqueKey,
} from "../data/own-files.ts";
import { load } from "../data/sources.ts";
import { dataTitle, sourceKey } from "../data/titles.ts";
import { edited, editsFor } from "../data-edits/edited.ts";
import { choicesAfterEdit } from "../data-edits/following-choices.ts";
import {
  type DataEdits,
  editsOf,
  HIDDEN_TITLE,
  hidesNames,
  realIdsOf,
  withEdits,
} from "../data-edits/record.ts";
import { FIRST_ETA } from "../examples.ts";
import { notifyUnstored } from "../messages/notices.ts";
import { adoptOwnPartition } from "../own-partition/opened-files.ts";
import {
  choose,
  chosenData,
  edit,
  eta,
  namesOf,
  requested,
  scene,
  setNames,
  show,
  showSavedPicture,
} from "../page.ts";
import { namesOnOtherNodes } from "../saved/module-names.ts";
import { findStored, storeFiles } from "../saved/store.ts";
import { readingsOf } from "../saved/stored-reading.ts";
import { savedChoices } from "../saved/view-settings.ts";
import type { Scene } from "../scene/scene-types.ts";
import { type Choices, DEFAULT_ETA, DRAWN } from "../settings/choices.ts";
import { defaultChoices } from "../settings/lists.ts";
import type { Files } from "./file-choices.ts";
import { setByLesson } from "./lesson-files.ts";
import { withNewLabelsTaken } from "./new-labels.ts";

export interface Continuation {
  /** The settings to open the files with. */
  readonly keep?: Partial<Choices>;
  /** The data that the files add to, or read anew. The user's work on it follows the nodes' ids. */
  readonly from?: Work;
  /** The keys of further data sets that become earlier versions of this one. */
  readonly replaces?: readonly string[];
  /** New edits for the data of `from`, whose settings then stay. Left out: the edits that it has. */
  readonly edits?: DataEdits;
}

export interface Work {
  readonly scene: Scene;
  /** The user's own partition. */
  readonly own?: string;
}

export function workOnScreen(): Work | undefined {
  const shown = scene.peek();
  return shown && { scene: shown, own: edit.peek().text };
}

/** The key of the scene's files. An example has none. */
export function keysOf({ choices: { source } }: Scene): string[] {
  return "files" in source ? [source.files] : [];
}

/** Files open at the η on screen, unless the page's first example or a lesson chose that η. */
function startingEta(isNewData: boolean): number | undefined {
  const [shown, lesson] = [scene.peek(), setByLesson.peek()];
  const ofLesson =
    shown && lesson?.data === sourceKey(shown.choices.source) && lesson.eta === eta.peek();
  const ofFirstExample = eta.peek() === FIRST_ETA && !shown?.loaded.files;
  return ofFirstExample || (ofLesson && isNewData) ? DEFAULT_ETA : undefined;
}

function carryNames(from: Scene, to: Scene): void {
  // A module may be named after somebody in it.
  if (hidesNames(to.loaded) && !hidesNames(from.loaded)) return;
  const carried = namesOnOtherNodes(namesOf(from), realIdsOf(from.loaded), realIdsOf(to.loaded));
  const others = namesOf(to).filter(({ name }) => carried.every((each) => each.name !== name));
  if (carried.length > 0) setNames(to, [...others, ...carried]);
}

/** Resolves to the files' scene, or to undefined if a newer request has overtaken it. */
export async function present(
  given: Files,
  asRead: Workspace,
  signal: AbortSignal,
  how: Continuation = {},
): Promise<Scene | undefined> {
  const { from, replaces = [] } = how;
  const before = from?.scene;
  const edits = editsFor(asRead, how.edits ?? editsOf(before?.loaded.files ?? given));
  const [files, workspace] = [withEdits(given, edits), edited(asRead, edits)];
  const isEdit = before && how.edits;
  const keep = isEdit ? choicesAfterEdit(before.choices, before.loaded, workspace) : how.keep;
  const view = isEdit ? undefined : workspace.view;
  // Files that are opened again keep their entry. A workspace must show what it holds, not later work.
  const known = view ? undefined : await findStored(files, storedData.peek());
  signal.throwIfAborted();
  // The key shows in the address, and a file's name may hold somebody's.
  const filesTitle = hidesNames(workspace) ? HIDDEN_TITLE : titleOf(files);
  const key = known?.key ?? uniqueKey([...filesTitle].slice(0, 80).join(""));
  const source = { files: key };
  // The memory of colours names nodes by their positions, which other files change.
  const wanted = { ...defaultChoices(source), ...keep, memory: undefined };
  // An edit may rename an attribute, which does not make it new.
  const earlier = before && { ...before, choices: { ...before.choices, ...(isEdit && keep) } };
  const choices = view
    ? savedChoices(view, source)
    : await withNewLabelsTaken(wanted, workspace.dataset, earlier, signal);
  const own = held(key) ?? hold(key, files, workspace);
  const name = choices.title ?? (known?.name || undefined);
  // Asking for the scene on screen overtakes the one that is being built.
  const stay = () => {
    const choices = scene.peek()?.choices;
    if (choices) void show(choices);
  };
  signal.addEventListener("abort", stay);
  let shown: Scene | undefined;
  try {
    shown =
      (await show({ ...choices, title: name }, view?.eta ?? startingEta(!from))) && scene.peek();
  } finally {
    signal.removeEventListener("abort", stay);
    if (!shown && !known) release(key);
  }
  if (shown) {
    adoptOwnPartition(shown, from && { loaded: from.scene.loaded, text: from.own });
    if (view) showSavedPicture(view);
    if (from) carryNames(from.scene, shown);
    // A drawing stays in the Data menu, since files that were added to it cannot be drawn on.
    const earlier = [...replaces, ...(from ? keysOf(from.scene) : [])].filter(
      (each) => !each.startsWith(DRAWN),
    );
    const what = dataTitle(shown);
    replaceHeld(key, earlier);
    const record = { files, readAs: readingsOf(own.edited?.asRead ?? own) };
    storeFiles(key, record, { title: own.title, name }, earlier).catch((error) =>
      notifyUnstored(what, error),
    );
  }
  signal.throwIfAborted();
  return shown;
}

/** Shows stored files with these choices, or as their workspace says. */
export async function presentStored(choices: Choices): Promise<void> {
  const newest = () => requested.peek() ?? chosenData.peek()?.choices;
  const before = newest();
  // `choose` reports files that cannot be read.
  const view = (await load(choices.source).catch(() => undefined))?.view;
  if (newest() !== before) return;
  const { source, title } = choices;
  await choose(view ? { ...savedChoices(view, source), title } : choices, view?.eta ?? DEFAULT_ETA);
  const shown = scene.peek();
  if (!view || shown?.loaded.view !== view) return;
  adoptOwnPartition(shown);
  showSavedPicture(view);
}
