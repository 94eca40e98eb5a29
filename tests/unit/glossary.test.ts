import { describe, expect, test } from "vitest";
import { fraction, row } from "../../www/views/glossary/notation.ts";
import { taughtAt } from "../../www/views/glossary/taught-at.ts";
import { SECTIONS } from "../../www/views/glossary/terms.ts";

const TERMS = SECTIONS.flatMap(({ terms }) => terms);

function markup(node): string {
  if (Array.isArray(node)) return node.map(markup).join("");
  return typeof node === "string" ? node : `${node.type}(${markup(node.props.children)})`;
}

describe.each(TERMS)("$name", (term) => {
  test("has its meaning in whole sentences, and says what its formula's symbols are", () => {
    expect(term.meaning).toMatch(/^\S+( \S+){5,}\.$/);
    if (term.formula) expect(term.formula.symbols).toMatch(/^\S+( \S+){3,}\.$/);
  });

  test("is taught at a step of a lesson", () => {
    expect(taughtAt(term)).toBeDefined();
  });
});

test("each term has an address of its own", () => {
  const ids = ["all", ...TERMS.map(({ id }) => id)];
  expect(new Set(ids).size).toBe(ids.length);
});

test("a term has no link if its lesson or its step is not bundled", () => {
  expect(taughtAt({ ...TERMS[0], lesson: ["gone", "Count the visits"] })).toBeUndefined();
  expect(taughtAt({ ...TERMS[0], lesson: ["entropy", "Gone"] })).toBeUndefined();
  expect(taughtAt({ ...TERMS[0], lesson: ["entropy", "Count the visits"] })).toMatchObject({
    number: 4,
    step: 1,
  });
});

test("letters, names, numbers and signs each get their element of MathML", () => {
  expect(markup(row("a_u^2 = log_2", fraction("1", "label~mixing")))).toBe(
    "mrow(msup(msub(mi(a)mi(u))mn(2))mo(=)msub(mtext(log)mn(2))mfrac(mrow(mn(1))mrow(mtext(label\u00a0mixing))))",
  );
});
