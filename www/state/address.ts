// The address's fragment, such as #example=karate&attribute=club&eta=0.7, to and from choices.
import { type AttributeChoice, EFFORTS, FLOWS, REPEATS } from "../engine/records.ts";
import {
  type Choices,
  complaint,
  DEFAULT_BINS,
  DEFAULT_ETA,
  DEFAULT_MARKOV_TIME,
  DEFAULT_TAU,
  LINKED,
  parameterRule,
  parseNumber,
  RULES,
  type Rule,
  type Source,
  scaleOf,
  unknownName,
} from "./choices.ts";
import { DEFAULT_EXAMPLE, EXAMPLES, SMALL_EXAMPLE, usualFlow, usualSize } from "./examples.ts";
import { tidyTitle } from "./titles.ts";

/** `seed` is the search's, as on the command line, so a generator's has another name. */
export const GENERATOR_SEED = "network-seed";

/** Every current browser takes an address this long. */
export const MOST_CHARACTERS = 32_000;

export interface Address {
  readonly choices: Choices;
  readonly eta: number;
  /** The user's own partition, which is checked once the nodes are known. */
  readonly own?: string;
  /** Parameters that the shell and the tabs give a meaning to, such as `tab`. */
  readonly extras: Readonly<Record<string, string>>;
}

/** Hands out each parameter once, and collects a complaint for each bad value. */
class Fragment {
  readonly complaints: string[] = [];
  readonly rest: URLSearchParams;

  constructor(hash: string) {
    this.rest = new URLSearchParams(hash.replace(/^#/, ""));
  }

  all(name: string): string[] {
    const values = this.rest.getAll(name);
    this.rest.delete(name);
    return values;
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  number(rule: Rule, text = this.text(rule.option)): number | undefined {
    if (text === undefined) return undefined;
    if (rule.accepts(parseNumber(text))) return parseNumber(text);
    this.complaints.push(complaint(rule, text));
    return undefined;
  }

  oneOf<T extends string>(name: string, known: readonly T[]): T | undefined {
    const text = this.text(name);
    const found = known.find((each) => each === text);
    if (text !== undefined && !found) this.complaints.push(unknownName(name, known, text));
    return found;
  }
}

function readSource(fragment: Fragment): Source {
  const [data, key] = [fragment.text("data"), fragment.text("files")];
  const files = data === undefined ? key : LINKED + data;
  const usual = fragment.rest.get("tab") === "walk" ? SMALL_EXAMPLE : DEFAULT_EXAMPLE;
  const example = fragment.oneOf("example", [...EXAMPLES.keys()]) ?? usual;
  if (files !== undefined) return { files };
  const parameters: Record<string, number> = {};
  const generator = EXAMPLES.get(example)?.generator;
  for (const { name, whole } of generator
    ? [...generator.fields, { name: "seed", whole: true }]
    : []) {
    const value = fragment.number(parameterRule(name === "seed" ? GENERATOR_SEED : name, whole));
    if (value !== undefined) parameters[name] = value;
  }
  return { example, parameters };
}

/** NAME or NAME:NUMBER. A name may hold colons, as long as no number follows the last. */
function splitNumber(text: string): [string, string | undefined] {
  const colon = text.lastIndexOf(":");
  const tail = text.slice(colon + 1);
  if (colon < 0 || Number.isNaN(parseNumber(tail))) return [text, undefined];
  return [text.slice(0, colon), tail];
}

function readAttributes(fragment: Fragment): AttributeChoice[] | undefined {
  const bins = new Map(fragment.all("bins").map(splitNumber));
  const categories = fragment.all("categories");
  const texts = fragment.all("attribute");
  if (texts.length === 0) return undefined;
  const number = (rule: Rule, text?: string) => (text ? fragment.number(rule, text) : undefined);
  return [...new Map(texts.filter(Boolean).map(splitNumber))].map(([name, weight]) => ({
    name,
    weight: number(RULES.weight, weight) ?? 1,
    bins: categories.includes(name)
      ? undefined
      : (number(RULES.bins, bins.get(name)) ?? DEFAULT_BINS),
  }));
}

/** A bad value falls back to its default, and leaves a complaint. */
export function readAddress(hash: string): Address & { complaints: string[] } {
  const fragment = new Fragment(hash);
  const source = readSource(fragment);
  const markovTime = fragment.number(RULES.markovTime) ?? usualSize(source);
  const choices: Choices = {
    source,
    title: tidyTitle(fragment.text("title")),
    network: fragment.text("network"),
    attributes: readAttributes(fragment),
    shapes: fragment.text("shapes"),
    flow: fragment.oneOf("flow", FLOWS) ?? usualFlow(source),
    tau: fragment.number(RULES.tau) ?? DEFAULT_TAU,
    repeats: fragment.oneOf("repeats", REPEATS),
    seed: fragment.number(RULES.seed),
    effort: fragment.oneOf("effort", EFFORTS),
    ...scaleOf({ markovTime, multilevel: fragment.oneOf("multilevel", ["0", "1"]) === "1" }),
  };
  const eta = fragment.number(RULES.eta) ?? DEFAULT_ETA;
  const own = fragment.text("own");
  const extras = Object.fromEntries(fragment.rest);
  return { choices, eta, own, extras, complaints: fragment.complaints };
}

/** Defaults are left out, so that links stay short. */
export function writeAddress({ choices, eta, own, extras }: Address): string {
  const fragment = new URLSearchParams();
  const put = (name: string, value: string | number | undefined, byDefault?: string | number) => {
    if (value !== undefined && value !== byDefault) fragment.append(name, String(value));
  };
  const { source, attributes } = choices;
  if ("files" in source) {
    if (source.files.startsWith(LINKED)) put("data", source.files.slice(LINKED.length));
    else put("files", source.files);
  } else {
    put("example", source.example);
    for (const [name, value] of Object.entries(source.parameters)) {
      put(name === "seed" ? GENERATOR_SEED : name, value);
    }
  }
  put("title", choices.title);
  put("network", choices.network);
  if (attributes?.length === 0) put("attribute", "");
  for (const { name, weight, bins } of attributes ?? []) {
    const bare = weight === 1 && splitNumber(name)[1] === undefined;
    put("attribute", bare ? name : `${name}:${weight}`);
    if (bins === undefined) put("categories", name);
    else if (bins !== DEFAULT_BINS) put("bins", `${name}:${bins}`);
  }
  put("shapes", choices.shapes);
  put("flow", choices.flow, usualFlow(source) === "undirected" ? "undirected" : undefined);
  put("tau", choices.tau, DEFAULT_TAU);
  put("repeats", choices.repeats);
  put("seed", choices.seed);
  put("effort", choices.effort, "normal");
  const markovTime = choices.markovTime ?? DEFAULT_MARKOV_TIME;
  // An example's own size is written too, so that the link would outlast a change of it.
  if (markovTime !== DEFAULT_MARKOV_TIME || markovTime !== usualSize(source))
    put("markov-time", markovTime);
  if (choices.multilevel) put("multilevel", 1);
  put("eta", eta === Infinity ? "inf" : eta);
  for (const [name, value] of Object.entries(extras)) put(name, value);
  put("own", own);
  return `#${fragment.toString().replaceAll("%3A", ":").replaceAll("%2C", ",").replaceAll("%7E", "~")}`;
}
