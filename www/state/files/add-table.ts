// A node table that is opened alone: it joins the data on screen, or the links that come next.
import type { Workspace } from "../../engine/reader-records.ts";
import { exampleFile } from "../data/example-file.ts";
import { titleOf } from "../data/own-files.ts";
import { dataTitle } from "../data/titles.ts";
import { asRead } from "../data-edits/record.ts";
import { type Notice, notify, reasonOf } from "../messages/notices.ts";
import { scene } from "../page.ts";
import { makeNewest } from "../saved/store.ts";
import type { Scene } from "../scene/scene-types.ts";
import { attributeChoice, type Choices, firstAttribute, isDrawing } from "../settings/choices.ts";
import type { Files } from "./file-choices.ts";
import { enqueue } from "./file-queue.ts";
import { type Continuation, keysOf, present, type Work, workOnScreen } from "./present-files.ts";
import { readAsIs, readAsking } from "./reading.ts";
import { isMeantFor } from "./table-fit.ts";

export interface LastTable {
  readonly table: Files;
  /** The data before and after the table was added to it. Left out while the table waits for its links. */
  readonly used?: { readonly before: Scene; readonly after: Scene };
}

let last: LastTable | undefined;

/** The table that the next links may be meant for. It is handed out once. */
export function takeLastTable(): LastTable | undefined {
  const taken = last;
  last = undefined;
  return taken?.used && taken.used.after.loaded !== scene.peek()?.loaded ? undefined : taken;
}

/** The earlier files whose names come again. */
export function replacedFiles(earlier: Files, later: Files): Files {
  return earlier.filter((file) => later.some(({ name }) => name === file.name));
}

/** A file replaces an earlier one of its name. */
function joined(earlier: Files, later: Files): Files {
  const replaced = replacedFiles(earlier, later);
  return [...earlier.filter((file) => !replaced.includes(file)), ...later];
}

export async function addTo(earlier: Files, later: Files, signal: AbortSignal, how: Continuation) {
  const { files, workspace } = await readAsking(joined(earlier, later), signal);
  if (workspace) await present(files, workspace, signal, how);
}

/** All the settings on screen, with an attribute that the table has brought. */
function withNewLabels(from: Work, { dataset }: Workspace): Continuation {
  const { source: _, ...settings } = from.scene.choices;
  const known = new Set(asRead(from.scene.loaded).dataset.attributes.map(({ name }) => name));
  const name = firstAttribute({
    ...dataset,
    attributes: dataset.attributes.filter((each) => !known.has(each.name)),
  });
  const labels: Partial<Choices> =
    name === undefined ? {} : { attributes: [attributeChoice(name)], shapes: undefined };
  return { from, keep: { ...settings, ...labels } };
}

/** Undefined if the table does not describe the nodes of the example or the drawing. */
async function addToExample(from: Work, table: Files, signal: AbortSignal) {
  const { loaded } = from.scene;
  const files = [await exampleFile(loaded, signal), ...table];
  const { dataset, ...rest } = await readAsIs(files, signal).catch(() => ({ dataset: undefined }));
  signal.throwIfAborted();
  // Numbered nodes match by chance, so a table with many others is for links still to come.
  if (!dataset || dataset.ids.length > 1.25 * loaded.dataset.ids.length) return undefined;
  const after = await present(
    files,
    { ...rest, dataset },
    signal,
    withNewLabels(from, { dataset }),
  );
  const text = `Added ${titleOf(table)} to ${dataTitle(from.scene)}. If this table belongs to another network, open the file with that network’s links now.`;
  if (after) notify({ kind: "note", text });
  return after;
}

async function addToFiles(from: Work, earlier: Files, table: Files, signal: AbortSignal) {
  const { files, workspace } = await readAsking(joined(earlier, table), signal);
  if (!workspace) {
    throw new Error(
      `${titleOf(table)} was not added, because the file with the links has the same name. Rename one of the two files`,
    );
  }
  const after = await present(files, workspace, signal, withNewLabels(from, workspace));
  const replaced = replacedFiles(earlier, table);
  const text = `The new ${titleOf(replaced)} has replaced the earlier file of that name. The browser’s Back button undoes that.`;
  if (after && replaced.length > 0) notify({ kind: "note", text });
  return after;
}

/** `otherWay` is offered if the table has to wait. */
export async function openTable(table: Files, signal: AbortSignal, otherWay?: Notice["action"]) {
  const from = workOnScreen();
  const earlier = from?.scene.loaded.files;
  last = { table };
  const after =
    from &&
    (await (earlier
      ? addToFiles(from, earlier, table, signal)
      : addToExample(from, table, signal)));
  if (after) last = { table, used: { before: from.scene, after } };
  else if (!earlier) {
    const text = `${titleOf(table)} describes nodes, but has no links. Now open, drop or paste the table of links.`;
    notify({ kind: "note", text, action: otherWay });
  }
}

/**
 * Shows links without labels together with the last table, if that is meant for them. If it may be,
 * the links are shown alone with a question. Says whether the links are now on screen.
 */
export async function showWithTable(
  { table, used }: LastTable,
  files: Files,
  links: Workspace,
  signal: AbortSignal,
  keep?: Partial<Choices>,
): Promise<boolean> {
  if (!used) {
    try {
      await addTo(table, files, signal, { keep });
      return true;
    } catch (error) {
      signal.throwIfAborted();
      notify({ kind: "note", text: `Left out ${titleOf(table)}: ${reasonOf(error)}` });
      return false;
    }
  }
  const { before, after } = used;
  const both = joined(table, files);
  const { dataset, ...rest } = await readAsIs(both, signal).catch(() => ({ dataset: undefined }));
  const verdict = dataset
    ? isMeantFor(asRead(before.loaded).dataset, links.dataset, dataset)
    : "no";
  if (!dataset || verdict === "no") return false;
  if (verdict === "yes") {
    // The table was added to the wrong data, which gets its place in the Data menu back.
    const wasReplaced = before.loaded.files && !isDrawing(before.choices.source);
    const replaces = wasReplaced ? [] : keysOf(after);
    if (wasReplaced) makeNewest(keysOf(before)[0]).catch(() => {});
    await present(both, { ...rest, dataset }, signal, { keep, replaces });
    return true;
  }
  if (!(await present(files, links, signal, { keep }))) return true;
  notify({
    kind: "note",
    text: `Does ${titleOf(table)} describe the nodes of ${titleOf(files)}?`,
    action: { label: "Yes, add it", run: () => enqueue(table, (next) => openTable(table, next)) },
  });
  return true;
}
