// Reads the user's files and shows them, whether they come together or one after the other.

import type { InputFile, Workspace } from "../engine/reader-records.ts";
import { type Choices, DEFAULT_ETA, defaultChoices, scaleOf } from "./choices.ts";
import { FIRST_ETA } from "./examples.ts";
import { enqueue } from "./file-queue.ts";
import { notify, notifyUnstored, reasonOf } from "./notices.ts";
import { keepFiles, titleOf } from "./own-files.ts";
import { edit } from "./own-partition/edits.ts";
import { adoptOwnPartition } from "./own-partition/opened-files.ts";
import { contents, readAsIs, readAsking } from "./reading.ts";
import { savedChoices } from "./saved/restore.ts";
import { store } from "./saved/store.ts";
import { eta, scene, show } from "./scene.ts";
import { dataTitle } from "./titles.ts";

type Files = readonly InputFile[];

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

async function openTable(table: Files, signal: AbortSignal): Promise<void> {
  const { loaded, choices } = scene.peek() ?? {};
  waiting = table;
  if (!loaded?.files || !choices) {
    const text = `${titleOf(table)} describes nodes. Now open, drop or paste their links.`;
    return notify({ kind: "note", text });
  }
  const links: InputFile[] = [];
  for (const file of loaded.files) {
    // What cannot be read alone, such as a .clu, describes the nodes of another file.
    const alone = await readAsIs([file], signal).catch(() => signal.throwIfAborted());
    if (alone?.dataset || alone?.preview) links.push(file);
  }
  const { title, network, flow, tau } = choices;
  await addTo(links, table, signal, { title, network, flow, tau, ...scaleOf(choices) });
  // If the links had a table already, this one may as well be meant for links still to come.
  if (links.length === loaded.files.length) waiting = [];
}

export async function showFiles(
  given: readonly File[],
  signal: AbortSignal,
  keep?: Partial<Choices>,
): Promise<void> {
  const { files, workspace } = await readAsking(await contents(given, signal), signal);
  if (!workspace) return openTable(files, signal);
  const { loaded, choices } = scene.peek() ?? {};
  const bare = workspace.dataset.attributes.length === 0 && !workspace.view;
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

/** Asks for the role of every column first. */
export async function showAgain(
  given: Files,
  choices: Choices,
  signal: AbortSignal,
): Promise<void> {
  const { files, workspace } = await readAsking(given, signal, true);
  if (!files.some(({ tables }) => tables)) {
    return notify({ kind: "note", text: "Only a table of links or nodes has columns to set." });
  }
  if (!workspace) throw new Error("Nothing was changed: one table must hold the links");
  const { source: _, ...settings } = choices;
  await present(files, workspace, signal, settings);
}
