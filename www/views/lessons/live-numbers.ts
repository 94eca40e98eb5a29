// The numbers in a lesson's text, such as {{structure at 0.5}}, which the engine fills in.
import { fixed } from "../../controls/wording.ts";
import { type Envelope, partitionAt, total } from "../../engine/envelope.ts";
import type { Description, Partition } from "../../engine/records.ts";
import { parseNumber, RULES, unknownName } from "../../state/settings/rules.ts";

export const FIGURE = /\{\{(.*?)\}\}/g;

export interface Results {
  readonly model: Description;
  readonly envelope: Envelope;
}

type Reader = (from: Results & Partition & { eta: number }, of: string) => number | undefined;

const COUNTS = ["nodes", "modules"];
const OF_HOMOPHILY = ["same-label", "by-chance", "assortativity", "correlation"];
const WITH_ARGUMENT = ["ami", "breakpoint", ...OF_HOMOPHILY];
const OF_THE_DATA = ["nodes", "one-module", ...OF_HOMOPHILY];
const placeOf = (model: Description, attribute: string) =>
  model.attributes.findIndex(({ name }) => name === attribute);
const READERS: Readonly<Record<string, Reader>> = {
  nodes: ({ modules }) => modules.length,
  modules: ({ moduleCount }) => moduleCount,
  inter: ({ codelength }) => codelength.inter,
  intra: ({ codelength }) => codelength.intra,
  structure: ({ codelength }) => total(codelength, 0),
  metadata: ({ codelength }) => codelength.metadata,
  total: ({ codelength, eta }) => total(codelength, eta),
  "one-module": ({ model }) => total(model.oneModule, 0),
  modularity: ({ modularity }) => modularity,
  ami({ model, ami, explained }, of) {
    const measure = model.numbers.some(({ name }) => name === of) ? explained : ami;
    return measure[placeOf(model, of)];
  },
  "same-label": ({ model }, of) => model.homophily[placeOf(model, of)]?.same_label,
  "by-chance": ({ model }, of) => model.homophily[placeOf(model, of)]?.by_chance,
  assortativity: ({ model }, of) => model.homophily[placeOf(model, of)]?.assortativity,
  correlation: ({ model }, of) => model.correlations[placeOf(model, of)],
  breakpoint: ({ envelope }, of) => envelope.segments[Number(of)]?.etaFrom,
};

export function parseFigure(text: string) {
  const [, name = "", of = "", at] = text.trim().match(/^(\S+)\s*(.*?)(?:\s*\bat (\S+))?$/) ?? [];
  if (!Object.hasOwn(READERS, name)) {
    throw new Error(unknownName("a number’s name", Object.keys(READERS), name));
  }
  const eta = at === undefined ? undefined : parseNumber(at);
  if (WITH_ARGUMENT.includes(name) !== (of !== "") || !RULES.eta.accepts(eta ?? 0)) {
    throw new Error(
      `{{${text}}} is not of the form {{metadata}}, {{metadata at 2}}, {{ami club}} or {{breakpoint 1}}.`,
    );
  }
  return { name, of, eta };
}

/** Whether the number comes from the modules, and not from the network and its labels alone. */
export const needsSearch = (text: string) => !OF_THE_DATA.includes(parseFigure(text).name);

/** Undefined if the data has no such attribute or breakpoint. */
export function figureValue(text: string, results: Results, usualEta: number): number | undefined {
  const { name, of, eta = usualEta } = parseFigure(text);
  return READERS[name]({ ...results, ...partitionAt(results.envelope, eta), eta }, of);
}

export function figureText(text: string, results: Results, usualEta: number): string | undefined {
  const value = figureValue(text, results, usualEta);
  const decimals = COUNTS.includes(parseFigure(text).name) ? 0 : 2;
  return value === undefined ? undefined : fixed(value, decimals);
}
