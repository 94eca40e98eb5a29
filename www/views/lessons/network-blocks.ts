// The fenced blocks in which a lesson carries its own networks. The readers of files read them.
import { type Line, Malformed } from "./lines.ts";

export interface NetworkBlock {
  /** Blocks of one name are read together, as links and a node table are. */
  readonly name: string;
  /** That of the opening fence. */
  readonly line: number;
  readonly text: string;
}

const OPENING = /^```network(?: (.*))?$/;
const NAME = /^[\p{L}\p{N}_-]{1,40}$/u;

/** The blocks, wherever they stand, and all other lines. */
export function takeNetworks(lines: readonly Line[]): [NetworkBlock[], Line[]] {
  const [blocks, others]: [NetworkBlock[], Line[]] = [[], []];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    const opening = line.fenced && line.text.match(OPENING);
    if (!opening) {
      others.push(line);
      continue;
    }
    const name = opening[1]?.trim() ?? "";
    if (!NAME.test(name)) {
      throw new Malformed(line, 'a network needs a name of one word, as in "```network friends".');
    }
    const rows: string[] = [];
    for (at++; lines[at]?.fenced; at++) rows.push(lines[at].text);
    if (at === lines.length) throw new Malformed(line, 'this block has no "```" to end it.');
    blocks.push({ name, line: line.number, text: `${rows.join("\n")}\n` });
  }
  return [blocks, others];
}
