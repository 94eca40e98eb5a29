// The columns of a table of nodes, and how rows are filtered and sorted by them.
import { bisectLeft } from "d3-array";
import { stabilityText } from "../../../controls/stability-words.ts";
import type { Attribute } from "../../../engine/records.ts";
import { plainNames } from "../../../network/findNodes.ts";
import { guessText, UNKNOWN_TEXT } from "../../../network/labelText.ts";
import type { Guesses, Labelling } from "../../../network/types.ts";
import { MISSING } from "../../../state/drawing/drawn-network.ts";
import type { Described } from "../../../state/modules/names.ts";
import { matcher } from "../modules/arrangement.ts";
import { percent } from "../modules/label-mix.ts";

export interface Column {
  /** Tells it from an attribute of the same name. */
  readonly key: string;
  readonly heading: string;
  /** About how many letters a cell has. */
  readonly letters: number;
  text(node: number): string;
  /** Rows sort by this number. */
  rank(): (node: number) => number;
  /** Left out, the column has no filter. */
  filter?(query: string): (node: number) => boolean;
  /** The values to choose from, where they are few enough for a menu. */
  readonly choices?: readonly string[];
  /** Each node's module, where the cells are modules. */
  readonly modules?: Uint32Array;
}

const MOST_CHOICES = 200;

const SAMPLE = 200;

function lettersOf(texts: readonly string[]): number {
  return Math.max(7, ...texts.slice(0, SAMPLE).map(({ length }) => Math.min(length, 16)));
}

const textRanks = new WeakMap<readonly string[], Float64Array>();

/** Numbers by value, or else text with its digits in numeric order. A collator takes seconds. */
function ranksOf(texts: readonly string[]): Float64Array {
  let ranks = textRanks.get(texts);
  if (ranks) return ranks;
  const isBlank = (text: string) => text === MISSING || text === UNKNOWN_TEXT;
  if (texts.every((text) => isBlank(text) || Number.isFinite(Number(text)))) {
    ranks = Float64Array.from(texts, (text) => (isBlank(text) ? Number.MAX_VALUE : +text));
  } else {
    const keys = plainNames(texts).map((text) => text.replace(/\d+/g, (n) => n.padStart(12, "0")));
    const order = [...keys.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : +(keys[a] > keys[b])));
    ranks = new Float64Array(texts.length);
    for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  }
  textRanks.set(texts, ranks);
  return ranks;
}

/** A column whose cells are `texts[indexOf(node)]`. */
function ofTexts(
  key: string,
  heading: string,
  texts: () => readonly string[],
  indexOf: (node: number) => number,
): Omit<Column, "letters"> {
  return {
    key,
    heading,
    text: (node) => texts()[indexOf(node)],
    rank() {
      const ranks = ranksOf(texts());
      return (node) => ranks[indexOf(node)];
    },
    filter(query) {
      const known = plainNames(texts());
      // While a name is being typed, its start may be another node's whole name.
      const passes = known.map(matcher(query, key === "node" ? [] : known));
      return (node) => passes[indexOf(node)];
    },
  };
}

export function nameColumn(names: readonly string[]): Column {
  // The first column also holds the mark of selection.
  return {
    ...ofTexts(
      "node",
      "Node",
      () => names,
      (node) => node,
    ),
    letters: lettersOf(names) + 3,
  };
}

export function idColumn(ids: readonly string[]): Column {
  return {
    ...ofTexts(
      "id",
      "Id",
      () => ids,
      (node) => node,
    ),
    letters: lettersOf(ids),
  };
}

export function attributeColumn({ name, values, labels }: Attribute): Column {
  const column = {
    ...ofTexts(
      `attribute ${name}`,
      name,
      () => values,
      (node) => labels[node],
    ),
    letters: lettersOf([name, ...values]),
  };
  if (values.length > MOST_CHOICES) return column;
  const filter = (value: string) => {
    const label = values.indexOf(value);
    return (node: number) => label < 0 || labels[node] === label;
  };
  return { ...column, choices: values, filter };
}

/** The guess for each unknown label, and its share. `guesses` is left out until they are found. */
export function guessColumns(attribute: Labelling, guesses?: Guesses): Column[] {
  const { name, values, numbers } = attribute;
  const blanksLast = (all?: Float64Array) => () => (node: number) =>
    all && !Number.isNaN(all[node]) ? all[node] : Number.MAX_VALUE;
  const guess: Column = {
    key: `guess ${name}`,
    heading: "Guess",
    letters: numbers ? 7 : lettersOf(values),
    text: (node) => (guesses ? guessText(attribute, guesses, node) : "…"),
    rank: blanksLast(guesses?.values),
  };
  const share: Column = {
    key: `share ${name}`,
    heading: "Its share",
    letters: 9,
    text: (node) => (guesses && guesses.shares[node] > 0 ? percent(guesses.shares[node]) : ""),
    rank: blanksLast(guesses?.shares),
  };
  return numbers ? [guess] : [guess, share];
}

export function moduleColumn(key: string, heading: string, described: Described): Column {
  const { modules, moduleCount } = described.partition;
  const titles = () => Array.from({ length: moduleCount + 1 }, (_, at) => described.shortTitle(at));
  return {
    ...ofTexts(key, heading, titles, (node) => modules[node]),
    modules,
    letters: 17,
    text: (node) => described.shortTitle(modules[node]),
    // As in the list of modules, and nodes without one last.
    rank: () => (node) => modules[node] || moduleCount + 1,
  };
}

export function flowColumn(flow: Float64Array): Column {
  return {
    key: "flow",
    heading: "Visits",
    letters: Math.max(6, String(flow.length).length + 3),
    text: (node) => `${Number((100 * flow[node]).toPrecision(2))}%`,
    rank: () => (node) => -flow[node],
  };
}

/** `bits` is left out until the margins are found. */
export function marginColumn(bits?: Float64Array): Column {
  const text = (margin: number) =>
    margin === Infinity ? "∞" : String(Number(margin.toPrecision(2)));
  return {
    key: "margin",
    heading: "Margin (bits)",
    letters: 13,
    text: (node) => (bits ? text(Math.abs(bits[node]) < 1e-12 ? 0 : bits[node]) : "…"),
    rank: () => (node) => bits?.[node] ?? 0,
  };
}

/** `shares` is left out until the stability is found. */
export function stabilityColumn(shares?: Float64Array): Column {
  return {
    key: "stability",
    heading: "Stability",
    letters: 10,
    text: (node) => (shares ? stabilityText(shares[node]) : "…"),
    // Nodes without one come last.
    rank: () => (node) => (shares && !Number.isNaN(shares[node]) ? shares[node] : 2),
  };
}

export interface TableView {
  /** By the columns' keys. */
  readonly filters: Readonly<Record<string, string>>;
  readonly sortBy?: string;
  readonly reversed?: boolean;
}

/** The nodes that pass every filter, in order. Ties keep the order that they came in. */
export function tableRows(nodes: Uint32Array, columns: readonly Column[], view: TableView) {
  let rows = nodes;
  for (const { key, filter } of columns) {
    if (filter && view.filters[key]) rows = rows.filter(filter(view.filters[key]));
  }
  const rank = columns.find(({ key }) => key === view.sortBy)?.rank();
  if (!rank) return rows;
  const keys = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++)
    keys[at] = view.reversed ? -rank(rows[at]) : rank(rows[at]);
  return Uint32Array.from(sortedPlaces(keys), (at) => rows[at]);
}

/** A stable order of the keys. The browser's own sort of numbers is many times faster than a callback. */
function sortedPlaces(keys: Float64Array): Uint32Array {
  const sorted = keys.toSorted();
  const [places, taken] = [new Uint32Array(keys.length), new Uint32Array(keys.length)];
  for (let at = 0; at < keys.length; at++) {
    const first = bisectLeft(sorted, keys[at]);
    places[first + taken[first]++] = at;
  }
  return places;
}
