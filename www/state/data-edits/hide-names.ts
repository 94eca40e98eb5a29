// Makes a dataset that holds neither the names nor their order. Every view, link and export works
// on that dataset alone, so none of them can give a name away.
import { extent, shuffler } from "d3-array";
import type { Attribute, Dataset, LinkList } from "../../engine/records.ts";
import { MISSING } from "../drawing/drawn-network.ts";
import { EXAMPLES } from "../examples.ts";
import { attributeFrom, labelsOf, linksAt } from "./dataset-parts.ts";
import { nameFinder } from "./holds-name.ts";

export const HIDDEN_NOTE =
  "Names are hidden, and each node has a random number. In a small class, people may still recognise each other by their links and labels.";

type HoldsName = (text: string) => boolean;

/** No seed is used, since whoever knew it and the list of the class could work out the order. */
const shuffle = shuffler(() => crypto.getRandomValues(new Uint32Array(1))[0] / 2 ** 32);

/** The `earlier` order if it has all these ids, so that nodes keep their numbers. Else a new one. */
export function randomOrder(ids: readonly string[], earlier: readonly string[] = []) {
  const known = new Set(earlier);
  return ids.every((id) => known.has(id)) ? earlier : shuffle([...ids]);
}

/** A sheet may give a time as days or seconds since a distant date. Times show who answered when. */
function areTimes(numbers: readonly number[]): boolean {
  const [first = 0, last = 0] = extent(numbers);
  return first > 10_000 && last < 1.01 * first;
}

/** Whether most labels belong to one person each, as with an e-mail address or a student number. */
function pointsToPeople({ values, labels }: Attribute): boolean {
  const known = values.filter((label) => label !== MISSING);
  const labelled = labels.filter((at) => values[at] !== MISSING).length;
  const isMeasured =
    known.every((label) => Number.isFinite(+label)) &&
    known.some((label) => !Number.isInteger(+label)) &&
    !areTimes(known.map(Number));
  // Among very few nodes labels differ by chance, but a column that few have filled in holds comments.
  const isTelling = labelled >= 5 || (labelled > 0 && 2 * labelled < labels.length);
  return !isMeasured && isTelling && known.length >= 0.8 * labelled;
}

/** Gives "label 1", "label 2" and so on, but none of `taken`. */
function numberedNames(noun: string, taken: readonly string[]): () => string {
  const used = new Set(taken);
  let number = 0;
  return () => {
    do number++;
    while (used.has(`${noun} ${number}`));
    return `${noun} ${number}`;
  };
}

function withoutNamesOfTheirOwn<T extends { name: string }>(
  all: readonly T[],
  noun: string,
  holdsName: HoldsName,
): T[] {
  const next = numberedNames(
    noun,
    all.map(({ name }) => name),
  );
  return all.map((each) => (holdsName(each.name) ? { ...each, name: next() } : each));
}

/** `nodes` has the old position of each node. New labels are numbered in that order too. */
function hiddenLabels(attribute: Attribute, nodes: readonly number[], holdsName: HoldsName) {
  const known = attribute.values.filter((label) => label !== MISSING);
  const named = known.filter(holdsName);
  // Where half of the labels are names, the others are likely to be nicknames or slips.
  const hidden = new Set(2 * named.length >= known.length ? known : named);
  const [all, next] = [labelsOf(attribute), numberedNames("label", known)];
  const ofNodes = nodes.map((node) => all[node]);
  const inOrder = [...new Set(ofNodes)].filter((label) => hidden.has(label));
  const newLabels = new Map(inOrder.map((label) => [label, next()]));
  return attributeFrom(
    attribute.name,
    ofNodes.map((label) => newLabels.get(label) ?? label),
    [...known.filter((label) => !hidden.has(label)), ...newLabels.values()],
  );
}

/** Whether the nodes can be put in an order in which every link runs forwards (Kahn's method). */
function runsOneWay({ sources, targets }: LinkList, nodeCount: number): boolean {
  const onward = Array.from({ length: nodeCount }, (): number[] => []);
  const incoming = new Uint32Array(nodeCount);
  for (const [row, source] of sources.entries()) {
    if (source === targets[row]) continue;
    onward[source].push(targets[row]);
    incoming[targets[row]]++;
  }
  const ordered = [...incoming.keys()].filter((node) => incoming[node] === 0);
  for (const node of ordered) {
    for (const next of onward[node]) if (--incoming[next] === 0) ordered.push(next);
  }
  return ordered.length === nodeCount;
}

/** A file lists its links by name or by row, and often puts the earlier end first. Both orders must go. */
function hiddenLinks(list: LinkList, newPosition: Uint32Array): LinkList {
  const mutual = list.mutual || (!list.directed && runsOneWay(list, newPosition.length));
  const ends = Array.from(list.sources, (source, row): [number, number] => {
    const [a, b] = [newPosition[source], newPosition[list.targets[row]]];
    return mutual && a > b ? [b, a] : [a, b];
  });
  const weightOf = (row: number) => list.weights?.[row] ?? 1;
  const rows = [...ends.keys()].sort(
    (a, b) => ends[a][0] - ends[b][0] || ends[a][1] - ends[b][1] || weightOf(a) - weightOf(b),
  );
  return { ...linksAt(list, rows, (row) => ends[row]), mutual };
}

/** Other notes may quote names and files, but an example's credit goes wherever its data goes. */
function isCredit(note: string): boolean {
  return [...EXAMPLES.values()].some(({ source, licence }) =>
    [source, licence, `Drawn on a copy. ${source} ${licence}`].includes(note),
  );
}

/**
 * Numbers the nodes in the `order` of their ids. `allNames` has every spelling that the files hold.
 * `realIds` has the old id of each new node, and `newNames` the name now of each attribute that stays.
 */
export function withoutNames(
  dataset: Dataset,
  order: readonly string[],
  allNames: readonly string[],
) {
  const index = new Map(dataset.ids.map((id, node) => [id, node]));
  const nodes = order.flatMap((id) => index.get(id) ?? []);
  const newPosition = new Uint32Array(nodes.length);
  for (const [at, node] of nodes.entries()) newPosition[node] = at;
  const holdsName = nameFinder(allNames);
  const notes = [HIDDEN_NOTE];
  const [attributes, newNames] = [[] as Attribute[], new Map<string, string>()];
  const renamed = withoutNamesOfTheirOwn(dataset.attributes, "attribute", holdsName);
  for (const [at, attribute] of renamed.entries()) {
    const { name, values } = attribute;
    if (pointsToPeople(attribute)) {
      notes.push(
        `“${name}” is left out, because most of its labels belong to only one node and could show who that is.`,
      );
      continue;
    }
    if (values.some((label) => label !== MISSING && holdsName(label))) {
      notes.push(
        `Some labels of “${name}” may contain a name, so they are replaced by numbers too.`,
      );
    }
    attributes.push(hiddenLabels(attribute, nodes, holdsName));
    newNames.set(dataset.attributes[at].name, name);
  }
  // A network that is alone has the name of its file.
  const isAlone = dataset.networks.length === 1;
  const lists = withoutNamesOfTheirOwn(
    dataset.networks,
    "network",
    isAlone ? () => true : holdsName,
  );
  const networks = lists.map((list) => hiddenLinks(list, newPosition));
  if (networks.some(({ mutual }, at) => mutual && !lists[at].mutual)) {
    notes.push(
      "The links now have no direction, because their directions would show the order of the names.",
    );
  }
  notes.push(...dataset.notes.filter(isCredit));
  const ids = nodes.map((_, at) => String(at + 1));
  const hidden: Dataset = { ids, names: [], attributes, networks, notes };
  return { dataset: hidden, realIds: nodes.map((node) => dataset.ids[node]), newNames };
}
