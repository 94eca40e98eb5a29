// Changes that the editor's buttons make to a draft. They work on a text that does not read yet.
import { type Line, linesOf, matching, VIEW } from "../lines.ts";
import { takeNetworks } from "../network-blocks.ts";
import { STEPS, type StepKind } from "./templates.ts";

export interface Draft {
  readonly text: string;
  /** The cursor's line, from 1. */
  readonly line: number;
}

const STEP = /^## +(.+)$/;
const PART = /^### +(.+)$/;

/** Puts a passage before the line with this index, with an empty line on either side. */
function inserted(lines: readonly Line[], at: number, passage: string): Draft {
  const [before, after] = [lines.slice(0, at), lines.slice(at)].map((part) =>
    part.map(({ text }) => text).join("\n"),
  );
  const head = before.trim() ? `${before.trimEnd()}\n\n` : "";
  const tail = after.trim() ? `\n${after.replace(/^\n+/, "")}` : "";
  return { text: `${head}${passage}\n${tail}`, line: head.split("\n").length };
}

/** The index of the first line from this one on that matches, or of the networks at the end. */
function nextIndex(lines: readonly Line[], from: number, pattern: RegExp): number {
  const found = lines.findIndex((line, at) => at >= from && matching(line, pattern));
  if (found >= 0) return found;
  try {
    return takeNetworks(lines)[1].findLast(({ text }) => text.trim())?.number ?? 0;
  } catch {
    return lines.length;
  }
}

/** Adds a step after the one that the cursor is in. `view` is what follows "View:". */
export function withStep({ text, line }: Draft, kind: StepKind, view: string): Draft {
  const lines = linesOf(text);
  const [usual, body] = STEPS[kind];
  const taken = new Set(lines.map((each) => matching(each, STEP)?.[1].trim()));
  let title: string = usual;
  for (let number = 2; taken.has(title); number++) title = `${usual} ${number}`;
  const inStep = lines.slice(0, line).some((each) => matching(each, STEP));
  const at = nextIndex(lines, inStep ? line : lines.length, STEP);
  return inserted(lines, at, `## ${title}\n\nView: ${view}\n\n${body}`);
}

/** Sets the view of the part of a step that the cursor is in. Outside any step, it adds one. */
export function withView(draft: Draft, view: string): Draft {
  const lines = linesOf(draft.text);
  const above = lines.slice(0, draft.line);
  const step = above.findLastIndex((line) => matching(line, STEP));
  if (step < 0) return withStep(draft, "prediction", view);
  const part = above.findLastIndex((line) => matching(line, PART));
  const inShow = part > step && matching(lines[part], PART)?.[1].trim() === "Show";
  const heading = inShow ? part : step;
  // Under Show a line would otherwise keep what it does not name.
  const passage = `View: ${view}${inShow && view.includes(" ") ? "&reset=1" : ""}`;
  const end = nextIndex(lines, heading + 1, /^#{1,3} /);
  const old = lines.slice(heading, end).find((line) => matching(line, VIEW));
  if (!old) return inserted(lines, heading + 1, passage);
  const texts = lines.map((line) => (line === old ? passage : line.text));
  return { text: texts.join("\n"), line: old.number };
}

/** Adds a network's block at the end, unless the draft has it. Returns the name that it has there. */
export function withNetwork(draft: Draft, wanted: string, content: string): [Draft, string] {
  const [blocks] = takeNetworks(linesOf(draft.text));
  const same = blocks.find(({ text }) => text.trim() === content.trim());
  if (same) return [draft, same.name];
  const stem =
    wanted
      .match(/[\p{L}\p{N}_]+/u)?.[0]
      .slice(0, 30)
      .toLowerCase() ?? "own";
  let name = stem;
  for (let number = 2; blocks.some((block) => block.name === name); number++)
    name = `${stem}-${number}`;
  const block = `\`\`\`network ${name}\n${content.trim()}\n\`\`\``;
  return [{ ...draft, text: `${draft.text.trimEnd()}\n\n${block}\n` }, name];
}
