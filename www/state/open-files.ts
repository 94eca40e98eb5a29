// Opens the user's files, whether they come together or one after the other.
import type { Dataset, InputFile } from "../engine/records.ts";
import { readFiles } from "../engine/workers.ts";
import { type Choices, defaultChoices } from "./choices.ts";
import { clearNotices, notify, reasonOf } from "./notices.ts";
import { activity, scene, show } from "./scene.ts";
import { keepFiles } from "./sources.ts";

const MOST_MEGABYTES = 200;

/** Node tables whose links have not come yet. */
let waiting: readonly InputFile[] = [];
let queue = Promise.resolve();

const names = (files: readonly { name: string }[]) => files.map((file) => file.name).join(", ");

/** A file replaces an earlier one of its name. */
function joined(earlier: readonly InputFile[], later: readonly InputFile[]): InputFile[] {
  return [...earlier.filter((file) => later.every(({ name }) => name !== file.name)), ...later];
}

async function contents(file: File): Promise<InputFile> {
  if (file.size > MOST_MEGABYTES * 1e6) {
    throw new Error(
      `${file.name} is larger than the page's limit of ${MOST_MEGABYTES} MB a file. ` +
        "The command line reads larger ones",
    );
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

async function present(files: readonly InputFile[], dataset: Dataset, keep?: Partial<Choices>) {
  await show({ ...defaultChoices(keepFiles(files, dataset)), ...keep });
}

/** Adds files to those on screen. The attributes and flow stay, where they still apply. */
async function addTo(
  earlier: readonly InputFile[],
  later: readonly InputFile[],
  keep: Partial<Choices>,
) {
  const files = joined(earlier, later);
  const dataset = await readFiles(files);
  if (dataset) await present(files, dataset, keep);
}

async function openTable(table: readonly InputFile[]): Promise<void> {
  const { loaded, choices } = scene.peek() ?? {};
  waiting = table;
  if (!loaded?.files || !choices) {
    const text = `${names(table)} describes nodes. Now open or drop the file with their links.`;
    return notify({ kind: "note", text });
  }
  const links: InputFile[] = [];
  for (const file of loaded.files) if (await readFiles([file])) links.push(file);
  const { network, flow, tau } = choices;
  await addTo(links, table, { network, flow, tau });
  // If the links had a table already, this one may as well be meant for links still to come.
  if (links.length === loaded.files.length) waiting = [];
}

async function open(files: readonly InputFile[]): Promise<void> {
  const dataset = await readFiles(files);
  if (!dataset) return openTable(files);
  const { loaded, choices } = scene.peek() ?? {};
  const table = dataset.attributes.length === 0 ? waiting : [];
  waiting = [];
  if (table.length > 0) {
    try {
      return await addTo(table, files, {});
    } catch (error) {
      notify({ kind: "note", text: `Left out ${names(table)}: ${reasonOf(error)}` });
    }
  }
  await present(files, dataset);
  const earlier = loaded?.files;
  if (!earlier || !choices || dataset.attributes.length > 0) return;
  // Numbered nodes match between unrelated files too, so only the user can say that they belong.
  const { source: _, ...settings } = { ...choices, network: dataset.networks[0].name };
  notify({
    kind: "note",
    text: `Is ${names(files)} another network on the nodes of ${loaded.title}?`,
    action: {
      label: "Yes, keep them together",
      run: () => enqueue(files, () => addTo(earlier, files, settings)),
    },
  });
}

/** One at a time, since what a file means depends on those before it. */
function enqueue(files: readonly { name: string }[], work: () => Promise<void>): void {
  activity.value = `Reading ${names(files)}`;
  const last = queue.then(async () => {
    clearNotices();
    await work().catch((error) => notify({ kind: "error", text: reasonOf(error) }));
    if (queue === last) activity.value = undefined;
  });
  queue = last;
}

export function openFiles(files: readonly File[]): void {
  if (files.length > 0) enqueue(files, async () => open(await Promise.all(files.map(contents))));
}
