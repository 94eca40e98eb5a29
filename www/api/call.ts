// Turns a caller's arguments into the record that the wasm functions take.
import { EFFORTS, FLOWS, LAYOUTS, REPEATS, ROLES } from "../engine/option-values.ts";
import { withSnakeCaseKeys } from "../engine/snake-case.ts";
import type { Call } from "../engine/wasm/files.js";
import type {
  Link,
  ModelOptions,
  Network,
  NetworkFile,
  PartitionOptions,
  ScoreOptions,
  ShuffleOptions,
  StabilityOptions,
} from "./types.ts";

type Options = PartitionOptions & ScoreOptions & StabilityOptions & ShuffleOptions;
type Rule = readonly [allowed: string, test: (value: unknown) => boolean];

const NUMBER: Rule = ["a number", (value) => typeof value === "number"];
const TEXT: Rule = ["a name", (value) => typeof value === "string"];
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
const NAMES: Rule = ["a name, or an array of names", (value) => [value].flat().every(TEXT[1])];
const SEED: Rule = [
  "a whole number that is at least 0",
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
];
const COUNT: Rule = [
  "a whole number that is at least 1",
  (value) => Number.isSafeInteger(value) && Number(value) >= 1 && Number(value) < 2 ** 32,
];
const oneOf = (words: readonly string[]): Rule => [
  `one of ${words.join(", ")}`,
  (value) => words.includes(value as string),
];

const LINE: Rule = [
  "the number of a line",
  (value) => Number.isSafeInteger(value) && Number(value) >= 0 && Number(value) < 2 ** 32,
];
const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const byFile = ([allowed, test]: Rule): Rule => [
  `${allowed}, or an object with one of these for each file`,
  (value) => (isObject(value) ? Object.values(value) : [value]).every(test),
];

/** A value without a file is for the only table. */
function forFiles<T extends string | number>(given: T | Readonly<Record<string, T>> = {}) {
  return Object.entries(typeof given === "object" ? given : { "": given });
}

function isNumbersChoice(value: unknown): boolean {
  if (!isObject(value)) return typeof value === "string";
  const { name, precision, ...others } = value as Record<string, unknown>;
  return TEXT[1](name) && NUMBER[1](precision ?? 1) && Object.keys(others).length === 0;
}

// Types only, since the core checks the ranges.
const OF_THE_MODEL: Record<keyof ModelOptions, Rule> = {
  attributes: ["an array of names or {name, weight, bins}", Array.isArray],
  numbers: [
    "a name, or an array of names or {name, precision}",
    (value) => [value].flat().every(isNumbersChoice),
  ],
  missing: oneOf(["label", "unknown"]),
  hide: NUMBER,
  hideSeed: SEED,
  network: TEXT,
  layers: ['"all", or an array of names', NAMES[1]],
  relaxRate: NUMBER,
  relaxLimit: ["a whole number that is at least 0", (value) => value === null || LINE[1](value)],
  slice: ['a length of time, such as 3600 or "1h"', (value) => TEXT[1](value) || NUMBER[1](value)],
  flow: oneOf(FLOWS),
  tau: NUMBER,
  repeats: oneOf(REPEATS),
  columns: ["an object", (value) => typeof value === "object"],
  layout: byFile(oneOf(LAYOUTS)),
  roles: [
    `an object that gives each of some columns ${oneOf(ROLES)[0]}`,
    (value) => isObject(value) && Object.values(value).every(oneOf(ROLES)[1]),
  ],
  headerLine: byFile(LINE),
  bodyLine: byFile(LINE),
  threshold: NUMBER,
  project: TEXT,
  markovTime: NUMBER,
  multilevel: FLAG,
};
const RULES: Record<keyof Options, Rule> = {
  ...OF_THE_MODEL,
  modules: COUNT,
  resamples: COUNT,
  shuffles: COUNT,
  within: NAMES,
  margins: FLAG,
  guess: FLAG,
  eta: NUMBER,
  seed: SEED,
  effort: oneOf(EFFORTS),
  partition: ["an array of {id, module}", Array.isArray],
  partitionColumn: NAMES,
};

/** `own` names the options that this function takes beyond those of the model. */
export function callOf(network: Network, options: Options, own: (keyof Options)[]): Call {
  const known: string[] = [...Object.keys(OF_THE_MODEL), ...own];
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!known.includes(name)) {
      throw new TypeError(`there is no option "${name}". The options are ${known.join(", ")}`);
    }
    const [allowed, test] = RULES[name as keyof Options];
    if (!test(value)) throw new TypeError(`${name} must be ${allowed}, but is ${asText(value)}`);
  }
  if (options.modules !== undefined && options.markovTime !== undefined) {
    throw new TypeError(
      "give either modules or markovTime, since modules chooses the Markov time for you",
    );
  }
  const set = Object.fromEntries(given);
  const attributes = (options.attributes ?? []).map(withName);
  const numbers = [options.numbers ?? []].flat().map(withName);
  const reading = {
    layouts: forFiles(options.layout).map(([file, layout]) => ({ file, layout })),
    roles: Object.entries(options.roles ?? {}).map(([column, role]) => ({ column, role })),
    headerLines: forFiles(options.headerLine).map(([file, line]) => ({ file, line })),
    bodyLines: forFiles(options.bodyLine).map(([file, line]) => ({ file, line })),
    threshold: options.threshold,
    project: options.project,
    slice: options.slice?.toString(),
  };
  return {
    files: filesOf(network, options).map(encoded),
    // Each of the core's records takes the fields that it knows.
    options: {
      ...set,
      settings: { ...set, attributes },
      extensions: withSnakeCaseKeys({ ...set, numbers, layers: [options.layers ?? []].flat() }),
      within: [options.within ?? []].flat(),
      reading,
    },
    resamples: options.resamples,
    shuffles: options.shuffles,
    partitionColumns: [options.partitionColumn ?? []].flat(),
    partition: options.partition && encoded(json("partition", { nodes: options.partition })),
  };
}

function asText(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function withName<Choice extends { name: string }>(
  choice: string | Choice,
): Choice | { name: string } {
  return typeof choice === "string" ? { name: choice } : choice;
}

function filesOf(network: Network, { layers, slice }: Options): readonly NetworkFile[] {
  if (Array.isArray(network)) return network;
  if (typeof network === "object" && network !== null) {
    if ("content" in network) return [network];
    if ("links" in network && Array.isArray(network.links)) {
      const column = slice !== undefined ? "time" : layers?.length ? "layer" : undefined;
      const links =
        column && network.links.some((link) => column in link)
          ? linkTable(network.links, column)
          : json("links", network.links.map(linkRow));
      // As a file of its own, the node table is matched by id and may lack some nodes.
      const table = network.nodes?.length ? [json("nodes", { nodes: network.nodes })] : [];
      return [links, ...table];
    }
  }
  throw new TypeError("the network must be {links, nodes}, {name, content} or an array of files");
}

function linkRow(link: Link) {
  const [source, target, weight] =
    "source" in link ? [link.source, link.target, link.weight] : link;
  // In a file NaN is a missing weight, but in a program it comes from a wrong calculation.
  if (Number.isNaN(weight)) {
    throw new TypeError(`the weight of the link from ${source} to ${target} is NaN`);
  }
  // JSON would turn Infinity into null, which reads as no weight at all.
  return { source, target, weight: Number.isFinite(weight) ? weight : weight?.toString() };
}

/** Layers and times are read from tables, and not from JSON. */
function linkTable(links: readonly Link[], column: "layer" | "time"): NetworkFile {
  const hasWeights = links.some((link) => linkRow(link).weight !== undefined);
  const rows = links.map((link) => {
    const { source, target, weight = 1 } = linkRow(link);
    const own = "source" in link ? link[column] : undefined;
    const cell = own instanceof Date ? own.toISOString() : own;
    return [source, target, cell, ...(hasWeights ? [weight] : [])];
  });
  const header = ["source", "target", column, ...(hasWeights ? ["weight"] : [])];
  const quoted = (cell: unknown) => `"${String(cell ?? "").replaceAll('"', '""')}"`;
  const lines = [header, ...rows].map((cells) => cells.map(quoted).join(","));
  return { name: "links", content: lines.join("\n") };
}

function json(name: string, value: object): NetworkFile {
  return { name, content: JSON.stringify(value) };
}

function encoded({ name, content }: NetworkFile): { name: string; bytes: Uint8Array } {
  if (typeof content === "string") return { name, bytes: new TextEncoder().encode(content) };
  if (content instanceof ArrayBuffer) return { name, bytes: new Uint8Array(content) };
  if (content instanceof Uint8Array) return { name, bytes: content };
  throw new TypeError("a file must be {name, content}, with text or bytes as its content");
}
