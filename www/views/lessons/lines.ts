// The lines of a lesson file, and the error that names one.
export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
  /** Inside a fenced block nothing is a heading, a view or an option. */
  readonly fenced: boolean;
}

export interface Section {
  readonly heading: Line;
  readonly title: string;
  readonly lines: Line[];
}

export const VIEW = /^View:(.*)$/;
export const OPTION = /^[-*] \[([ xX])\] (.+)$/;

export class Malformed extends Error {
  readonly line: number;

  constructor({ number }: Pick<Line, "number">, problem: string) {
    super(`line ${number}: ${problem}`);
    this.line = number;
  }
}

/** Gives this line's number to whatever `read` throws. */
export function on<T>(line: Pick<Line, "number">, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Malformed(line, (error as Error).message);
  }
}

export const matching = (line: Line, pattern: RegExp) =>
  line.fenced ? null : line.text.match(pattern);

/** A block's opening fence counts as inside it, and its closing fence does not. */
export function linesOf(source: string): Line[] {
  let fenced = false;
  const texts = source.replace(/^\uFEFF/, "").split(/\r?\n/);
  return texts.map((text, index) => {
    if (text.startsWith("```")) fenced = !fenced;
    return { number: index + 1, text, fenced };
  });
}

/** The lines before the first heading of this level, and the sections that follow. */
export function split(lines: readonly Line[], marks: string): [Line[], Section[]] {
  const [lead, sections]: [Line[], Section[]] = [[], []];
  const heading = new RegExp(`^${marks} +(.+)$`);
  for (const line of lines) {
    const title = matching(line, heading)?.[1].trim();
    if (title) sections.push({ heading: line, title, lines: [] });
    else (sections.at(-1)?.lines ?? lead).push(line);
  }
  return [lead, sections];
}

/** The one line that matches, if any does. */
export function onlyLine(lines: readonly Line[], pattern: RegExp, name: string): Line | undefined {
  const [line, second] = lines.filter((each) => matching(each, pattern));
  if (second) throw new Malformed(second, `this part of the step has ${name} line already.`);
  return line;
}
