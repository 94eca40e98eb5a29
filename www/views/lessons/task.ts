// Reads the "### Task" of a step. docs/homework.md describes the format.
import { parseNumber } from "../../state/settings/rules.ts";
import { fingerprint } from "./fingerprint.ts";
import { Malformed, matching, OPTION, on, onlyLine, type Section } from "./lines.ts";
import { parseFigure } from "./live-numbers.ts";
import { addressOf, namesData, type Setting } from "./view-line.ts";

/** A number, or the text of a {{number}} that the engine computes. */
export type Quantity = number | string;

/** What counts as right. */
export type Solution =
  | { readonly kind: "choice"; readonly options: readonly Option[] }
  | { readonly kind: "number"; readonly value: Quantity; readonly tolerance: number }
  /** The mark is the value plus the tolerance. */
  | { readonly kind: "partition"; readonly value: Quantity; readonly tolerance: number }
  | { readonly kind: "sentences" };

/** The parameters of a task's view, and the texts of its network blocks. */
export type TaskData = readonly [readonly [string, string][], readonly string[]];

/** What the student reads of a task. */
export interface TaskText {
  readonly kind: string;
  readonly text: string;
  readonly question: string;
  readonly options: readonly string[];
}

/** Hand-ins and the browser's store hold it, so it cannot change. */
export function askedFingerprint(
  { kind, text, question, options }: TaskText,
  data: TaskData,
): string {
  const prose = [text, question].map((each) => each.replace(/\s+/g, " "));
  return fingerprint([kind, prose, options.toSorted(), ...data]);
}

export type Task = Solution & {
  /** A fingerprint of what the student is asked, which a corrected solution leaves as it is. */
  readonly asked: string;
  readonly data: TaskData;
  /** Whether the view keeps its numbers, among which the answer may be. */
  readonly showsNumbers: boolean;
};

export interface Option {
  readonly text: string;
  readonly right: boolean;
}

export const ANSWER = /^Answer:(.*)$/;
export const NUMBERS = /^Numbers:(.*)$/;

/** The page writes the engine's numbers with two decimals. */
const ROUNDING = 0.005;
const FORMS =
  'write "Answer: 2.5 ± 0.1", "Answer: {{structure}} ± 0.01", "Answer: L ≤ 4.4" or "Answer: sentences".';

function quantity(text: string): Quantity {
  const figure = text.match(/^\{\{(.*)\}\}$/)?.[1].trim();
  if (figure !== undefined) parseFigure(figure);
  else if (!Number.isFinite(parseNumber(text))) throw new Error(`"${text}" is no number: ${FORMS}`);
  return figure ?? parseNumber(text);
}

/** Reads "2.5 ± 0.1". A sign inside braces belongs to an attribute's name. */
function withTolerance(text: string, sign: RegExp) {
  const from = text.lastIndexOf("}") + 1;
  const [first, given, more] = text.slice(from).split(sign);
  const value = quantity((text.slice(0, from) + first).trim());
  const tolerance = given === undefined ? undefined : parseNumber(given);
  if (more !== undefined || !((tolerance ?? 0) >= 0) || tolerance === Infinity) {
    throw new Error(
      `the tolerance must be a number that is at least 0, and not infinite: ${FORMS}`,
    );
  }
  return { value, tolerance };
}

function parseAnswer(text: string): Solution {
  if (text === "sentences") return { kind: "sentences" };
  const mark = text.match(/^L *(?:≤|<=)(.*)$/)?.[1];
  if (mark !== undefined) {
    const { value, tolerance = 0 } = withTolerance(mark, /(?<![eE])\+/);
    return { kind: "partition", value, tolerance };
  }
  const { value, tolerance } = withTolerance(text, /±|\+\/?-/);
  return {
    kind: "number",
    value,
    tolerance: tolerance ?? (typeof value === "string" ? ROUNDING : 0),
  };
}

function checkView(solution: Solution, setting: Setting): void {
  const partition = solution.kind === "partition";
  const computed = partition || (solution.kind === "number" && typeof solution.value === "string");
  if (computed && !namesData(setting)) {
    throw new Error(
      'the engine marks this task, so its "View:" line must name an example or data.',
    );
  }
  if (partition && (setting.view !== "explore" || addressOf(setting).choices.multilevel)) {
    throw new Error('a partition is built in the view "explore", and without multilevel.');
  }
}

export function parseSolution(
  part: Section,
  options: readonly Option[],
  setting: Setting,
): Solution {
  const line = onlyLine(part.lines, ANSWER, 'an "Answer:"');
  if (line && options.length > 0) {
    throw new Malformed(line, 'a task has either options or an "Answer:" line.');
  }
  if (line) {
    return on(line, () => {
      const solution = parseAnswer(line.text.replace(ANSWER, "$1").trim());
      checkView(solution, setting);
      return solution;
    });
  }
  if (options.length < 2) {
    throw new Malformed(part.heading, `give two options or more, as in "- [x] Yes", or ${FORMS}`);
  }
  // A hand-in holds the option's text, so that options can be put in another order.
  const again = options.findIndex(({ text }, at) => options.findIndex((o) => o.text === text) < at);
  if (again >= 0) {
    const lines = part.lines.filter((each) => matching(each, OPTION));
    throw new Malformed(lines[again], "this option is there already.");
  }
  return { kind: "choice", options };
}

export function showsNumbers({ lines }: Section, { kind }: Solution): boolean {
  const line = onlyLine(lines, NUMBERS, 'a "Numbers:"');
  const value = line?.text.replace(NUMBERS, "$1").trim();
  if (line && value !== "shown" && value !== "hidden") {
    throw new Malformed(line, `Numbers must be shown or hidden, but is "${value}".`);
  }
  return line ? value === "shown" : kind === "sentences";
}
