// Reads the user's files and shows them, whether they come together or one after the other.

import type { FileReading, InputFile, ReadChoices, Workspace } from "../engine/reader-records.ts";
import {
  attributeChoice,
  type Choices,
  DEFAULT_ETA,
  defaultChoices,
  firstAttribute,
  fitted,
  scaleOf,
} from "./choices.ts";
import { exampleFile } from "./example-file.ts";
import { FIRST_ETA } from "./examples.ts";
import { type Files, withChoice, withLayout } from "./file-choices.ts";
import { enqueue } from "./file-queue.ts";
import { notify, notifyUnstored, reasonOf } from "./notices.ts";
import { keepFiles, titleOf } from "./own-files.ts";
import { edit } from "./own-partition/edits.ts";
import { adoptOwnPartition } from "./own-partition/opened-files.ts";
import { type Asked, contents, Refused, readAsIs, readAsking } from "./reading.ts";
import { savedChoices } from "./saved/restore.ts";
import { store } from "./saved/store.ts";
import { eta, type Scene, scene, show } from "./scene.ts";
import { dataTitle } from "./titles.ts";

/** Node tables whose links have not come yet. */
let waiting: Files = [];

/** A file replaces an earlier one of its name. */
function joined(earlier: Files, later: Files): InputFile[] {
  return [...earlier.filter((file) => later.every(({ name }) => name !== file.name)), ...later];
}

/** Files open at the η on screen, unless the page chose that for its first example. */
function startingEta(): number | undefined {
  return eta.peek() === FIRST_ETA && !scene.peek()?.loaded.files ? DEFAULT_ETA : undefined;
}

async function present(
  files: Files,
  workspace: Workspace,
  signal: AbortSignal,
  keep?: Partial<Choices>,
) {
  signal.throwIfAborted();
  const { view } = workspace;
  // Asking for the scene on screen overtakes the one that is being built.
  const stay = () => {
    const choices = scene.peek()?.choices;
    if (choices) void show(choices);
  };
  signal.addEventListener("abort", stay);
  await keepFiles(files, workspace, async (key) => {
    const choices = { ...defaultChoices({ files: key }), ...(view ? savedChoices(view) : keep) };
    const earlier = { loaded: scene.peek()?.loaded, text: edit.peek().text };
    const shown = (await show(choices, view?.eta ?? startingEta())) && scene.peek();
    if (!shown) return false;
    adoptOwnPartition(shown, earlier);
    store(key, files).catch(() => notifyUnstored(dataTitle(shown)));
    return true;
  }).finally(() => signal.removeEventListener("abort", stay));
  signal.throwIfAborted();
}

/** Adds files to those on screen. The attributes and flow stay, where they still apply. */
async function addTo(earlier: Files, later: Files, signal: AbortSignal, keep?: Partial<Choices>) {
  const { files, workspace } = await readAsking(joined(earlier, later), signal);
  if (workspace) await present(files, workspace, signal, keep);
}

/** The settings on screen, with an attribute that the table has brought. */
function withNewLabels({ loaded, choices }: Scene, { dataset }: Workspace): Partial<Choices> {
  const { title, network, flow, tau, repeats } = choices;
  const known = new Set(loaded.dataset.attributes.map(({ name }) => name));
  const name = firstAttribute({
    ...dataset,
    attributes: dataset.attributes.filter((each) => !known.has(each.name)),
  });
  const attributes = name === undefined ? undefined : [attributeChoice(name)];
  return { title, network, flow, tau, repeats, attributes, ...scaleOf(choices) };
}

/** Whether the table describes the example's nodes, and is now shown on them. */
async function addToExample(shown: Scene, table: Files, signal: AbortSignal): Promise<boolean> {
  const files = [await exampleFile(shown.loaded, signal), ...table];
  const { dataset, ...rest } = await readAsIs(files, signal).catch(() => ({ dataset: undefined }));
  signal.throwIfAborted();
  // Numbered nodes match by chance, so a table with many others is for links still to come.
  if (!dataset || dataset.ids.length > 1.25 * shown.loaded.dataset.ids.length) return false;
  await present(files, { ...rest, dataset }, signal, withNewLabels(shown, { dataset }));
  return true;
}

/** `file` names the table, if it has a layout to change. */
async function openTable(table: Files, signal: AbortSignal, file?: string): Promise<void> {
  const shown = scene.peek();
  waiting = table;
  if (!shown?.loaded.files) {
    const title = titleOf(table);
    if (shown && (await addToExample(shown, table, signal))) {
      const text = `Added ${title} to ${dataTitle(shown)}. If it is meant for other links, open them now.`;
      return notify({ kind: "note", text });
    }
    const text = `${title} describes nodes. Now open, drop or paste their links.`;
    const action =
      file === undefined ? undefined : again("Read it another way…", table, [{ file }]);
    return notify({ kind: "note", text, action });
  }
  const { files: earlier, taken = [] } = shown.loaded;
  const links: InputFile[] = [];
  for (const file of earlier) {
    if (taken.some((each) => each.file === file.name && each.layout === "nodes")) continue;
    // What cannot be read alone, such as a .clu, describes the nodes of another file.
    const alone = await readAsIs([file], signal).catch(() => signal.throwIfAborted());
    if (alone?.dataset || alone?.preview) links.push(file);
  }
  const { files, workspace } = await readAsking(joined(links, table), signal);
  if (workspace) await present(files, workspace, signal, withNewLabels(shown, workspace));
  // If the links had a table already, this one may as well be meant for links still to come.
  if (links.length === earlier.length) waiting = [];
}

/** The table that was taken for a two-mode matrix, if its rows are the nodes on screen. */
function tableOfShownNodes({ dataset, taken = [] }: Workspace): string | undefined {
  if (taken.length !== 1 || !taken[0].mayBeNodes) return undefined;
  const shown = new Set(scene.peek()?.loaded.dataset.ids);
  // The last attribute is `mode`.
  const { values, labels } = dataset.attributes[dataset.attributes.length - 1];
  const sides = taken[0].sides.map((side) =>
    dataset.ids.filter((_, node) => values[labels[node]] === side),
  );
  const [rows, columns] = sides.map((ids) => ids.filter((id) => shown.has(id)).length);
  return columns === 0 && rows > Math.max(shown.size, sides[0].length) / 2
    ? taken[0].file
    : undefined;
}

/** A notice's button that reads the files again. */
function again(label: string, files: Files, review: Asked[], keep?: Partial<Choices>) {
  return { label, run: () => enqueue(files, (signal) => showRead(files, signal, keep, review)) };
}

/** Reports the error, with the way past it if there is one. */
function offerWayPast(error: unknown, files: Files, keep?: Partial<Choices>): void {
  if (!(error instanceof Refused)) throw error;
  const { file, isTable, needsThreshold } = error.refusal;
  const text = reasonOf(error);
  if (isTable) {
    const label = needsThreshold ? "Set a threshold…" : "Read it another way…";
    const given = needsThreshold ? withChoice(files, { threshold: 0 }) : files;
    notify({ kind: "error", text, action: again(label, given, [{ file }], keep) });
  } else if (needsThreshold) {
    const given = withChoice(files, { threshold: 0 });
    notify({ kind: "error", text, action: again("Leave out negative weights", given, [], keep) });
  } else throw error;
}

export async function showFiles(
  given: readonly File[],
  signal: AbortSignal,
  keep?: Partial<Choices>,
): Promise<void> {
  await showRead(await contents(given, signal), signal, keep);
}

async function showRead(
  given: Files,
  signal: AbortSignal,
  keep?: Partial<Choices>,
  review?: Asked[],
) {
  const read = await readAsking(given, signal, review).catch((error) =>
    offerWayPast(error, given, keep),
  );
  if (!read) return;
  const { files, workspace, nodeTable } = read;
  if (!workspace) return openTable(files, signal, nodeTable);
  const described = tableOfShownNodes(workspace);
  if (described) return openTable(withLayout(files, described, "nodes"), signal);
  const { loaded, choices } = scene.peek() ?? {};
  // The sides of two-mode data are no labels that a user brought.
  const bare = workspace.dataset.attributes.every(({ name }) => name === "mode") && !workspace.view;
  const table = bare ? waiting : [];
  waiting = [];
  if (table.length > 0) {
    try {
      return await addTo(table, files, signal, keep);
    } catch (error) {
      signal.throwIfAborted();
      notify({ kind: "note", text: `Left out ${titleOf(table)}: ${reasonOf(error)}` });
    }
  }
  await present(files, workspace, signal, keep);
  const earlier = loaded?.files;
  if (!earlier || !choices || !bare) return;
  const known = new Set(loaded.dataset.ids);
  if (!workspace.dataset.ids.some((id) => known.has(id))) return;
  // Numbered nodes match between unrelated files too, so only the user can say that they belong.
  const { source: _, ...settings } = { ...choices, network: workspace.dataset.networks[0].name };
  notify({
    kind: "note",
    text: `Is ${titleOf(files)} another network on the nodes of ${dataTitle({ choices, loaded })}?`,
    action: {
      label: "Yes, keep them together",
      run: () => enqueue(files, (signal) => addTo(earlier, files, signal, settings)),
    },
  });
}

/** Asks about `tables` first. The settings stay, where the new reading has what they name. */
export async function showAgain(
  given: Files,
  choices: Choices,
  signal: AbortSignal,
  tables: readonly FileReading[],
  choice: ReadChoices = {},
): Promise<void> {
  const { files, workspace } = await readAsking(withChoice(given, choice), signal, tables);
  if (!workspace) throw new Error("Nothing was changed: one table must hold the links");
  const { source: _, ...settings } = fitted(choices, workspace.dataset, undefined).choices;
  const attributes = settings.attributes.length > 0 ? settings.attributes : undefined;
  await present(files, workspace, signal, { ...settings, attributes });
}
