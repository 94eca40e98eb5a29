// What was read from files, as the user's edits leave it.
import type { Workspace } from "../../engine/reader-records.ts";
import type { Dataset } from "../../engine/records.ts";
import { attributeNames, corrected } from "./corrections.ts";
import { randomOrder, withoutNames } from "./hide-names.ts";
import {
  type DataEdit,
  type DataEdits,
  type EditedWorkspace,
  HIDDEN_TITLE,
  isEmpty,
} from "./record.ts";
import { slipsOf } from "./slips.ts";

/** The notes on slips, from a reader or a workspace, which corrections put out of date. */
const ON_SLIPS = /matching nobody|look alike|may be typing mistakes/;
const MOST_QUOTED = 8;

function quotedList(texts: readonly string[]): string {
  const first = texts.slice(0, MOST_QUOTED).map((text) => `“${text}”`);
  return first.join(", ") + (texts.length > MOST_QUOTED ? ", …" : "");
}

function notesAfter(asRead: Workspace, list: readonly DataEdit[]): readonly string[] {
  const { notes } = asRead.dataset;
  if (list.length === 0) return notes;
  const { names, labels } = slipsOf(asRead, list);
  const open = [...names.map(({ id }) => id), ...labels.map(({ label }) => label)];
  const changes = list.filter(({ kind }) => !kind.startsWith("keep")).length;
  const made = changes === 1 ? "1 correction was" : `${changes} corrections were`;
  return [
    ...(open.length > 0
      ? [`These names or labels may be typing mistakes: ${quotedList(open)}.`]
      : []),
    ...(changes > 0 ? [`${made} made to the names and labels.`] : []),
    ...notes.filter((note) => !ON_SLIPS.test(note)),
  ];
}

/** Where the data or its workspace puts the nodes that are left. */
function positionsIn({ ids }: Dataset, { dataset, positions, view }: Workspace) {
  const all = positions ?? view?.positions;
  if (!all?.length) return undefined;
  const kept = new Set(ids);
  return all.filter((_, at) => kept.has(dataset.ids[at >> 1]));
}

/** The edits for files that were added to or read anew. New nodes need a place in the random order. */
export function editsFor({ dataset }: Workspace, { list, hiddenOrder }: DataEdits): DataEdits {
  return hiddenOrder ? { list, hiddenOrder: randomOrder(dataset.ids, hiddenOrder) } : { list };
}

/** A workspace's view is left out, since it knows the nodes by their positions. */
export function edited(asRead: Workspace, edits: DataEdits): EditedWorkspace {
  if (isEmpty(edits)) return asRead;
  const { list, hiddenOrder } = edits;
  const dataset = { ...corrected(asRead.dataset, list), notes: notesAfter(asRead, list) };
  if (dataset.networks.length === 0)
    throw new Error("After these corrections, the network would have no links");
  const names = attributeNames(asRead.dataset, list);
  if (!hiddenOrder) {
    const positions = positionsIn(dataset, asRead);
    return {
      ...asRead,
      dataset,
      positions,
      view: undefined,
      edited: { asRead, attributes: names },
    };
  }
  const { ids, names: shownNames } = asRead.dataset;
  const hidden = withoutNames(dataset, randomOrder(ids, hiddenOrder), [...ids, ...shownNames]);
  const attributes = new Map(
    [...names].flatMap(([read, name]) => {
      const now = hidden.newNames.get(name);
      return now === undefined ? [] : [[read, now] as const];
    }),
  );
  // Nothing else of the reading is passed on. Even positions can show the order of the names.
  const { realIds } = hidden;
  return { title: HIDDEN_TITLE, dataset: hidden.dataset, edited: { asRead, attributes, realIds } };
}
