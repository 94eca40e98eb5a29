import { expect, test } from "vitest";
import { legendOf, shapesOf } from "../../www/network/labelStyles.ts";
import { SHAPE_NAMES, SHAPES } from "../../www/network/shapes.ts";

function attribute(name: string, counts: Record<string, number>) {
  const labels = Object.values(counts).flatMap((count, label) => Array(count).fill(label));
  return { name, values: Object.keys(counts), labels };
}

function shapes(name: string, counts: Record<string, number>) {
  const { ofLabel } = shapesOf(attribute(name, counts));
  return Object.fromEntries(Object.keys(counts).map((text, label) => [text, ofLabel[label]]));
}

const rising = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, label) => [`label ${label}`, label + 2]));

test("each label has its own shape while shapes last, the plainest first", () => {
  expect(Object.values(shapes("all", rising(SHAPES.length)))).toEqual([...SHAPES.keys()]);
});

test("the rarest labels share a shape, and the legend says so; in colour they differ", () => {
  const many = attribute("many", rising(SHAPES.length + 2));
  expect(legendOf(many, false).at(-1)).toMatchObject({
    labels: [0, 1, 2],
    text: expect.stringContaining("3 rarest"),
  });
  expect(new Set(legendOf(many, true).map(({ colour }) => colour)).size).toBe(SHAPES.length + 2);
});

test("a label keeps its shape when another overtakes it, even in a new session", () => {
  expect(shapes("one", { a: 10, b: 11 })).toEqual(shapes("other", { a: 11, b: 10 }));
});

test("a label keeps its shape when others come and go", () => {
  const before = shapes("team", { b: 10, c: 10, d: 10 });
  const after = shapes("team", { a: 10, c: 10, d: 10, b: 10 });
  expect(after).toMatchObject(before);
  expect(shapes("team", { c: 10, d: 10 })).toEqual({ c: before.c, d: before.d });
});

test("a label that names a shape has that shape", () => {
  const found = shapes("named", { circle: 5, square: 3, star: 2, triangle: 4 });
  for (const [text, shape] of Object.entries(found)) expect(SHAPE_NAMES[shape]).toBe(text);
});
