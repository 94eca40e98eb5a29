// What the user has chosen to look at, apart from η, and which values are allowed.
import type {
  AttributeChoice,
  Dataset,
  GeneratorParameters,
  PathOptions,
  Scale,
  Settings,
} from "../engine/records.ts";

export const DEFAULT_ETA = 0;
export const DEFAULT_TAU = 0.15;
export const DEFAULT_BINS = 4;
export const DEFAULT_MARKOV_TIME = 1;

/** Starts the key of a network that a share link carries. The rest is the link's `data`. */
export const LINKED = "link/";
/** Starts the key of a drawing, which keeps its key from edit to edit. No file's key has a slash. */
export const DRAWN = "drawing/";

export type Source =
  | { readonly example: string; readonly parameters: GeneratorParameters }
  /** The key under which opened files are kept. */
  | { readonly files: string };

export function isDrawing(source: Source): source is { readonly files: string } {
  return "files" in source && source.files.startsWith(DRAWN);
}

export interface Choices extends Omit<Settings, "attributes">, PathOptions, Scale {
  readonly source: Source;
  /** The name that the user gave the data. Left out: its own. */
  readonly title?: string;
  /** Left out: the source's own first choice. */
  readonly attributes?: readonly AttributeChoice[];
  /** The attribute that shapes show. Left out: the first. */
  readonly shapes?: string;
}

export function defaultChoices(source: Source): Choices {
  return { source, flow: "undirected", tau: DEFAULT_TAU };
}

/** Module size and levels, with their defaults left out, so that equal settings compare equal. */
export function scaleOf({ markovTime, multilevel }: Scale): Scale {
  return {
    markovTime: markovTime === DEFAULT_MARKOV_TIME ? undefined : markovTime,
    multilevel: multilevel || undefined,
  };
}

/** Whether the code length is the paper's equation (1). */
export function isPlainScale(scale: Scale): boolean {
  return !Object.values(scaleOf(scale)).some(Boolean);
}

export function attributeChoice(name: string): AttributeChoice {
  return { name, weight: 1, bins: DEFAULT_BINS };
}

/** The attribute to start with. Names and ids are poor ones, so prefer one that nodes share. */
export function firstAttribute({ attributes, ids }: Dataset): string | undefined {
  const shared = attributes.find(
    ({ values }) => values.length > 1 && values.length <= ids.length / 2,
  );
  return (shared ?? attributes[0])?.name;
}

/** A number that the user types, in a box or in the address. */
export interface Rule {
  readonly option: string;
  readonly allowed: string;
  accepts(value: number): boolean;
}

const rule = (option: string, allowed: string, accepts: Rule["accepts"]): Rule => ({
  option,
  allowed,
  accepts,
});

const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;

export const RULES = {
  eta: rule("eta", "a number from 0 up, or inf", (value) => value >= 0),
  tau: rule("tau", "a number from 0 up to, but not including, 1", (tau) => tau >= 0 && tau < 1),
  markovTime: rule("markov-time", "a finite number above 0", (t) => t > 0 && t < Infinity),
  weight: rule("attribute weight", "a finite number from 0 up", (w) => w >= 0 && w < Infinity),
  bins: rule("bins", "a whole number from 2 up", (n) => isCount(n) && n >= 2 && n < 2 ** 32),
  seed: rule("seed", "a whole number from 0 up", isCount),
};

/** A generator's parameter. The generator itself checks its range. */
export function parameterRule(option: string, whole: boolean): Rule {
  return whole ? { ...RULES.seed, option } : { ...RULES.weight, option };
}

/** NaN unless the whole text is a number. A decimal comma will do. */
export function parseNumber(text: string): number {
  const trimmed = text.trim().replace(",", ".");
  if (/^(inf|infinity|∞)$/i.test(trimmed)) return Infinity;
  // Adding zero turns -0 into 0.
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(trimmed) ? Number(trimmed) + 0 : NaN;
}

export function complaint({ option, allowed }: Omit<Rule, "accepts">, found: string): string {
  return `${option} must be ${allowed}, but is "${found}".`;
}

export function unknownName(option: string, known: Iterable<string>, found: string): string {
  const names = [...known].map((name) => `"${name}"`).join(", ");
  const allowed = names ? `one of ${names}` : "left out, since the data has none";
  return complaint({ option, allowed }, found);
}

/** Choices that name only what the dataset has, and a complaint about each other name. */
export function fitted(choices: Choices, dataset: Dataset, first: string | undefined) {
  const complaints: string[] = [];
  const known = (option: string, among: readonly { name: string }[], name?: string) => {
    const names = among.map((each) => each.name);
    if (name === undefined || names.includes(name)) return name;
    complaints.push(unknownName(option, names, name));
    return undefined;
  };
  const kept = choices.attributes?.filter(
    ({ name }) => known("attribute", dataset.attributes, name) !== undefined,
  );
  const fallback = first === undefined ? [] : [attributeChoice(first)];
  const attributes = kept && (kept.length > 0 || complaints.length === 0) ? kept : fallback;
  const network = known("network", dataset.networks, choices.network);
  const shapes = known("shapes", dataset.attributes, choices.shapes);
  return { choices: { ...choices, attributes, network, shapes }, complaints };
}

/** The choices that the engine builds a model from, the scale aside. */
export function modelSettings(choices: Choices & Pick<Settings, "attributes">): Settings {
  const { network, attributes, flow, tau, repeats } = choices;
  return { network, attributes, flow, tau, repeats };
}
