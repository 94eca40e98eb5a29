// Reads a lesson file. docs/teaching.md describes the format.
import { FIGURE, parseFigure } from "./live-numbers.ts";
import { dataKey, parseSetting, type Setting } from "./view-line.ts";

export interface Step {
  readonly title: string;
  /** Markdown, as are `question` and `answer`. */
  readonly text: string;
  readonly question: string;
  readonly options: readonly { readonly text: string; readonly right: boolean }[];
  readonly answer: string;
  /** The live view while the student predicts, and once the answer is shown. */
  readonly before: Setting;
  readonly after: Setting;
}

export interface Lesson {
  /** The file's name without its number, which the address uses. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
}

interface Line {
  readonly number: number;
  readonly text: string;
  /** Inside a fenced block nothing is a heading, a view or an option. */
  readonly fenced: boolean;
}

interface Section {
  readonly heading: Line;
  readonly title: string;
  readonly lines: Line[];
}

const VIEW = /^View:(.*)$/;
const OPTION = /^[-*] \[([ xX])\] (.+)$/;

class Malformed extends Error {
  constructor({ number }: Line, problem: string) {
    super(`line ${number}: ${problem}`);
  }
}

function on<T>(line: Line, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Malformed(line, (error as Error).message);
  }
}

const matching = (line: Line, pattern: RegExp) => (line.fenced ? null : line.text.match(pattern));

function linesOf(source: string): Line[] {
  let fenced = false;
  const texts = source.replace(/^\uFEFF/, "").split(/\r?\n/);
  return texts.map((text, index) => {
    if (text.startsWith("```")) fenced = !fenced;
    return { number: index + 1, text, fenced };
  });
}

/** The lines before the first heading of this level, and the sections that follow. */
function split(lines: readonly Line[], marks: string): [Line[], Section[]] {
  const [lead, sections]: [Line[], Section[]] = [[], []];
  for (const line of lines) {
    const title = matching(line, new RegExp(`^${marks} +(.+)$`))?.[1].trim();
    if (title) sections.push({ heading: line, title, lines: [] });
    else (sections.at(-1)?.lines ?? lead).push(line);
  }
  return [lead, sections];
}

function prose(lines: readonly Line[]): string {
  const kept = lines.filter((line) => !matching(line, VIEW));
  for (const line of kept) {
    for (const [, figure] of line.text.matchAll(FIGURE)) on(line, () => parseFigure(figure));
  }
  return kept
    .map(({ text }) => text)
    .join("\n")
    .trim();
}

function settingIn(lines: readonly Line[], before?: Setting): Setting | undefined {
  const [line, second] = lines.filter((each) => matching(each, VIEW));
  if (second) throw new Malformed(second, 'this part of the step has a "View:" line already.');
  return line ? on(line, () => parseSetting(line.text.replace(VIEW, "$1"), before)) : before;
}

function parseStep({ heading, title, lines }: Section): Step {
  const [lead, parts] = split(lines, "###");
  const [predict, show] = parts;
  if (parts.map((part) => part.title).join() !== "Predict,Show") {
    throw new Malformed(
      heading,
      'a step needs "### Predict" and then "### Show", and no other part.',
    );
  }
  const before = settingIn(lead);
  if (!before) throw new Malformed(heading, 'a step needs a line such as "View: explore eta=1".');
  const stray = predict.lines.find((line) => matching(line, VIEW));
  if (stray)
    throw new Malformed(stray, 'a "View:" line belongs before "### Predict" or after "### Show".');
  const after = settingIn(show.lines, before) ?? before;
  const options = predict.lines.flatMap((line) => {
    const [, mark, text] = matching(line, OPTION) ?? [];
    return text ? [{ text: prose([{ ...line, text }]), right: mark !== " " }] : [];
  });
  if (options.length > 0 && !options.some(({ right }) => right)) {
    throw new Malformed(predict.heading, 'mark the right answer with "- [x]".');
  }
  const question = prose(predict.lines.filter((line) => !matching(line, OPTION)));
  if (!question) throw new Malformed(predict.heading, "the question is missing.");
  const numbered = [...lead, ...predict.lines].find(({ text }) => text.match(FIGURE));
  if (numbered && dataKey(before) !== dataKey(after)) {
    throw new Malformed(
      numbered,
      'this step turns to other data, so {{numbers}} can stand only after "### Show".',
    );
  }
  return { title, text: prose(lead), question, options, answer: prose(show.lines), before, after };
}

/** Throws an error that names the file, the line and the cause. */
export function parseLesson(file: string, source: string): Lesson {
  try {
    const lines = linesOf(source);
    const [, [whole, another]] = split(lines, "#");
    if (!whole)
      throw new Malformed(lines[0], 'a lesson begins with its title, as in "# My lesson".');
    if (another)
      throw new Malformed(another.heading, 'a file holds one lesson, and steps begin with "##".');
    const [summary, steps] = split(whole.lines, "##");
    if (steps.length === 0)
      throw new Malformed(whole.heading, 'a lesson needs a step, which begins with "##".');
    const id = file.replace(/^\d+-|\.md$/g, "");
    return { id, title: whole.title, summary: prose(summary), steps: steps.map(parseStep) };
  } catch (error) {
    throw new Error(`${file}, ${(error as Error).message}`);
  }
}
