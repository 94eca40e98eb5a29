// Reads the user's files and shows them, whether they come together or one after the other.

import type { FileReading, ReadChoices, Workspace } from "../../engine/reader-records.ts";
import { titleOf } from "../data/own-files.ts";
import { dataTitle } from "../data/titles.ts";
import { offerEarlierCorrections } from "../data-edits/change.ts";
import { edited } from "../data-edits/edited.ts";
import { editsOf, realIdsOf } from "../data-edits/record.ts";
import { notify, reasonOf } from "../messages/notices.ts";
import { scene } from "../page.ts";
import type { Scene } from "../scene/scene-types.ts";
import { type Choices, fitted } from "../settings/choices.ts";
import { addTo, openTable, replacedFiles, showWithTable, takeLastTable } from "./add-table.ts";
import { type Files, withChoice, withLayout } from "./file-choices.ts";
import { enqueue } from "./file-queue.ts";
import { keysOf, present, type Work, workOnScreen } from "./present-files.ts";
import { type Asked, contents, Refused, readAsking } from "./reading.ts";
import { broughtLabels } from "./table-fit.ts";

/** The table that was taken for a two-mode matrix, if its rows are the nodes on screen. */
function tableOfShownNodes({ dataset, taken = [] }: Workspace): string | undefined {
  if (taken.length !== 1 || !taken[0].mayBeNodes) return undefined;
  const loaded = scene.peek()?.loaded;
  const shown = new Set(loaded && realIdsOf(loaded));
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

/** Numbered nodes match between unrelated files too, so only the user can say that they belong. */
function offerToKeepTogether(from: Work, files: Files, links: Scene): void {
  const earlier = from.scene.loaded.files;
  const known = new Set(realIdsOf(from.scene.loaded));
  if (!earlier || from.scene.loaded === links.loaded) return;
  if (!links.loaded.dataset.ids.some((id) => known.has(id))) return;
  const network = links.loaded.dataset.networks[0].name;
  const { source: _, ...keep } = { ...from.scene.choices, network, layers: undefined };
  const [name, data] = [titleOf(files), dataTitle(from.scene)];
  const [text, label] =
    replacedFiles(earlier, files).length > 0
      ? [`Is ${name} a new version of the file in ${data}?`, "Yes, replace the old one"]
      : [`Is ${name} another network on the nodes of ${data}?`, "Yes, keep them together"];
  const how = { keep, from, replaces: keysOf(links) };
  const run = () => enqueue(files, (signal) => addTo(earlier, files, signal, how));
  notify({ kind: "note", text, action: { label, run } });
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
  if (!workspace) {
    const otherWay =
      nodeTable === undefined
        ? undefined
        : again("Read it another way…", files, [{ file: nodeTable }]);
    return openTable(files, signal, otherWay);
  }
  const described = tableOfShownNodes(workspace);
  if (described) return openTable(withLayout(files, described, "nodes"), signal);
  const [from, table] = [workOnScreen(), takeLastTable()];
  const bare = broughtLabels(workspace.dataset).length === 0 && !workspace.view;
  if (bare && table && (await showWithTable(table, files, workspace, signal, keep))) return;
  const shown = await present(files, workspace, signal, { keep });
  if (!from || !shown) return;
  if (bare) offerToKeepTogether(from, files, shown);
  offerEarlierCorrections(from.scene, shown);
}

/** Asks about `tables` first. The settings stay, where the new reading has what they name. */
export async function showAgain(
  given: Files,
  signal: AbortSignal,
  tables: readonly FileReading[],
  choice: ReadChoices = {},
): Promise<void> {
  const from = workOnScreen();
  if (from?.scene.loaded.files !== given) return;
  const { files, workspace } = await readAsking(withChoice(given, choice), signal, tables);
  if (!workspace) throw new Error("Nothing was changed: one of the tables must contain the links");
  const { source: _, ...settings } = fitted(
    from.scene.choices,
    edited(workspace, editsOf(given)).dataset,
    undefined,
  ).choices;
  const attributes = settings.attributes.length > 0 ? settings.attributes : undefined;
  await present(files, workspace, signal, { from, keep: { ...settings, attributes } });
}
