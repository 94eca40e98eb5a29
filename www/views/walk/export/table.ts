import type { Cell } from "../../../export/csv.ts";
import { booksOf, meaningText, type Names } from "../books.ts";
import type { Code } from "../codes.ts";

/** A row for each word of each code. Its bits are spaced, or a spreadsheet would read 001 as 1. */
export function codebookRows(codes: readonly Code[], names: Names): Cell[][] {
  const rows = codes.flatMap((code) =>
    booksOf(code.writes, names).flatMap(({ title, words }) =>
      words.map(({ meaning, bits, rate }) => [
        code.id,
        title,
        meaning.kind === "plain" ? "node" : meaning.kind,
        meaningText(meaning, names),
        [...bits].join(" "),
        bits.length,
        rate,
      ]),
    ),
  );
  return [["code", "codebook", "kind", "meaning", "word", "bits", "uses_per_step"], ...rows];
}
