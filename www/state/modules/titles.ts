// What the page calls each module: the user's name, or else its leading node.
import type { ShownAttribute } from "../scene/shown-attributes.ts";
import { closestModule, type ModuleStats, mainLabel } from "./stats.ts";

/** A name belongs to the nodes that it was given to, and goes to the module most like them. */
export interface GivenName {
  readonly name: string;
  readonly nodes: readonly number[];
}

export interface Naming {
  readonly nodeNames: readonly string[];
  readonly attribute?: ShownAttribute;
  readonly given: readonly GivenName[];
}

export interface Titles {
  /** The user's names that have gone to each module. */
  readonly given: ReadonlyMap<number, readonly GivenName[]>;
  /** The user's name as it is shown, if the module has one. */
  name(module: number): string | undefined;
  /** For a list: "Valjean". */
  title(module: number): string;
  /** For a picture or table that shows the labels itself: the title without its note on the label. */
  shortTitle(module: number): string;
  /** For a sentence: "Valjean’s module". `node` stands in for a leader that would mislead. */
  phrase(module: number, node?: number): string;
}

const LONGEST_TEXT = 40;

export const isBareNumber = (text: string): boolean => /^[-−]?\d+([.,]\d+)?$/.test(text);

/** Cuts short what would fill a sentence. */
export function clipped(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_TEXT ? `${letters.slice(0, LONGEST_TEXT - 1).join("")}…` : text;
}

export function nodePhrase(name: string): string {
  return isBareNumber(name) ? `node ${name}` : clipped(name);
}

/** For a sentence about one node, in which the names "I" and "A" would be read as words. */
export const singleNodePhrase = (name: string): string =>
  name.length === 1 || isBareNumber(name) ? `node ${name}` : name;

/** A label such as "7" or "F" says nothing without its attribute. */
export function labelText({ name, values, unknown }: ShownAttribute, label: number): string {
  if (label === unknown) return `${clipped(name)} unknown`;
  const text = clipped(values[label]);
  return /\p{L}.*\p{L}/u.test(text) && text !== "missing" ? text : `${clipped(name)} ${text}`;
}

interface Placed {
  readonly given: GivenName;
  readonly share: number;
  readonly likeness: number;
}

/** Whether most nodes of the smaller have both names, as after a merged module was given its own. */
function overlap(a: GivenName, b: GivenName): boolean {
  const nodes = new Set(a.nodes);
  return (
    2 * b.nodes.filter((node) => nodes.has(node)).length > Math.min(nodes.size, b.nodes.length)
  );
}

/** Of two names for the same nodes, only the one that is more like the module shows. */
function joinedName(placed: readonly Placed[]): string {
  const shown = placed.filter(
    (each) =>
      !placed.some((other) => other.likeness > each.likeness && overlap(each.given, other.given)),
  );
  const covered = shown.reduce((sum, { share }) => sum + share, 0);
  // A small module that has merged into a large one must not seem to be all of it.
  return [...shown.map(({ given }) => given.name), ...(covered < 0.5 ? ["others"] : [])].join(
    " + ",
  );
}

export function titlesOf(stats: ModuleStats, { nodeNames, attribute, given }: Naming): Titles {
  const { leader, partition } = stats;
  const placed = new Map<number, Placed[]>();
  for (const each of given) {
    const { module, ...fit } = closestModule(stats, each.nodes);
    if (module) placed.set(module, [...(placed.get(module) ?? []), { given: each, ...fit }]);
  }
  const named = new Map([...placed].map(([module, all]) => [module, all.map((it) => it.given)]));
  const names = new Map([...placed].map(([module, all]) => [module, joinedName(all)]));
  const name = (module: number) => names.get(module);

  /** A number says little, so the module's label is added, if most of its nodes have the same. */
  const labelNote = (module: number): string[] => {
    // A quartile would be taken for the module's range.
    if (!attribute || attribute.numbers) return [];
    const [label, count] = mainLabel(stats.members(module), attribute);
    const size = stats.size[module];
    if (2 * count <= size || label === attribute.unknown) return [];
    return [(count < size ? "mostly " : "") + labelText(attribute, label)];
  };
  /** The leader comes first: it tells modules apart, and a narrow column cuts off the end. */
  const byLeader = (module: number, withLabel: boolean) => {
    const text = nodeNames[leader[module]];
    const isNumber = isBareNumber(text);
    const notes = isNumber && withLabel ? labelNote(module) : [];
    if (module > partition.moduleCount) notes.push(`${stats.children(module).length} modules`);
    return (isNumber ? `around ${text}` : text) + (notes.length ? ` (${notes.join(", ")})` : "");
  };
  return {
    given: named,
    name,
    title: (module) => (module ? (name(module) ?? byLeader(module, true)) : "none"),
    shortTitle: (module) => (module ? (name(module) ?? byLeader(module, false)) : "none"),
    phrase(module, node = leader[module]) {
      const text = name(module);
      return text ? `module “${text}”` : `${nodePhrase(nodeNames[node])}’s module`;
    },
  };
}
