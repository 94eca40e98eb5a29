import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { writeHandIn } from "../../www/views/lessons/homework/hand-in.ts";
import { markSheet, sheetCsv } from "../../www/views/lessons/homework/mark-sheet.ts";
import { tasksOf } from "../../www/views/lessons/lesson.ts";
import { open, sampleIn, solver } from "./own-lesson.ts";

const SOURCE = sampleIn("homework");
const LESSON = await open(SOURCE);
const RIGHT = ["Mixing labels in a module", "3,23", "1.11111222233344", "Structure."];
const NOON = new Date("2026-03-02T12:00Z");

function handIn(name, answers = RIGHT, { lesson = LESSON, saved = NOON } = {}) {
  return writeHandIn(lesson, name, saved, (step) => answers[tasksOf(lesson).indexOf(step)] ?? "");
}
const changed = (change) => JSON.stringify({ ...JSON.parse(handIn("A")), ...change });
const sheet = (texts, lesson = LESSON) =>
  markSheet(
    lesson,
    texts.map((text, at) => new File([text], `${at}.json`)),
    solver,
  );
const marks = ({ tasks }) => tasks.map(({ mark }) => mark);

test("each kind of task is marked from its answer alone", async () => {
  const wrong = ["The number of modules", "3.26", `1.${"1".repeat(14)}`];
  const forged = JSON.parse(handIn("B", wrong));
  Object.assign(forged, {
    total: 3,
    answers: forged.answers.map((each) => ({ ...each, mark: 1, L: 0 })),
  });
  const { rows } = await sheet([
    handIn("D", ["__proto__", "3 bits", "1.11"]),
    handIn("C", []),
    JSON.stringify(forged),
    handIn("A"),
  ]);
  expect(rows.map(({ name, total }) => name + total)).toEqual(["A3", "B0", "C0", "D0"]);
  expect(marks(rows[0])).toEqual([1, 1, 1, undefined]);
  expect(rows[0].tasks[2].answer).toBeCloseTo(3.5503, 4);
  expect(rows[2].notes).toEqual([]);
  expect(rows[3].notes.join(" ")).toMatch(/not one of the options.*not a number.*not a partition/);
});

test("a number at the very end of its tolerance counts", async () => {
  const lesson = await open(SOURCE.replace("{{total}} ± 0.02", "-0.3 ± 0.1"));
  const typed = ["−0.4", "-0.2", "-0.41", "inf"];
  const { rows } = await sheet(
    typed.map((each, at) => handIn(`S${at}`, ["", each], { lesson })),
    lesson,
  );
  expect(rows.map((row) => marks(row)[1])).toEqual([1, 1, 0, 0]);
});

test("a hand-in holds nothing that depends on the right answers", async () => {
  const lesson = await open(
    SOURCE.replace("[ ]", "[x]").replace("{{total}} ± 0.02", "7").replace("+ 0.05", ""),
  );
  expect(handIn("A", RIGHT, { lesson })).toBe(handIn("A"));
});

test.each([
  [handIn("A").slice(0, 200), /cut short or damaged/],
  ["source,target\na,b", /not a hand-in/],
  ["null", /not a hand-in/],
  [" ".repeat(1e6 + 1), /too large/],
  [changed({ version: 2 }), /needs a newer Etascope/],
  [changed({ name: " " }), /has no name/],
  [changed({ saved: "noon" }), /"saved" is not a time/],
  [changed({ answers: [null] }), /"task" must be a text/],
  [
    changed({ answers: Array(2).fill({ task: "A sum", asked: "", answer: "1" }) }),
    /answers a task twice/,
  ],
  [
    changed({ answers: [{ task: "Other", asked: "", answer: "1" }] }),
    /another lesson of the same title/,
  ],
])("bad file %# is named, and the rest go on", async (text, reason) => {
  const { rows, leftOut } = await sheet([text, handIn("B")]);
  expect(rows.map(({ name }) => name)).toEqual(["B"]);
  expect(leftOut).toEqual([expect.stringMatching(/^0\.json: /)]);
  expect(leftOut[0]).toMatch(reason);
});

test("hand-ins of one name both stay, and a copy does not", async () => {
  const later = handIn("zoe", [], { saved: new Date("2026-03-03") });
  const { rows, leftOut } = await sheet([later, handIn("Zoë"), later]);
  expect(rows.map(({ total, notes }) => [total, notes[0].slice(0, 14)])).toEqual([
    [3, "Hand-in 1 of 2"],
    [0, "Hand-in 2 of 2"],
  ]);
  expect(leftOut).toEqual(["2.json: it is a copy of 0.json."]);
});

describe("a lesson that was edited after it was handed out", () => {
  const marked = async (text) => sheet([handIn("A")], await open(text));
  const [head, ...steps] = SOURCE.split(/^(?=## )/m);

  test.each([
    [SOURCE.replace("± 0.02", "± 0.0001"), [1, 0, 1, undefined], /^$/],
    [SOURCE.replace("Week 3", "Week three"), [1, 1, 1, undefined], /^$/],
    [SOURCE.replace("## A sum", "## Adding up"), [1, 1, 1, undefined], /^$/],
    [SOURCE.replace(/(- \[ \].*\n)(.*\n)/, "$2$1"), [1, 1, 1, undefined], /^$/],
    [head + steps.toReversed().join("\n"), [undefined, 1, 1, 1], /^$/],
    [SOURCE.replace("eta=0.4", "eta=0.5"), [1, 0, 1, undefined], /^A sum: worded differently/],
    [
      SOURCE.replace(/## A sum(.*)What is L/s, "## New$1And L"),
      [1, 1, 1, undefined],
      /^New: worded differently/,
    ],
    [
      SOURCE.replace(/## A sum(.*)Structure takes.*What is L/s, "## New$1How many modules"),
      [1, 0, 1, undefined],
      /New: not in the student’s copy. A sum: answered, but no task/,
    ],
  ])("is marked as it now is, in case %#", async (text, expected, notes) => {
    const [row] = (await marked(text)).rows;
    expect(marks(row)).toEqual(expected);
    expect(row.notes.join(" ")).toMatch(notes);
  });

  test("is another lesson once its title and a task have changed", async () => {
    const { leftOut } = await marked(
      SOURCE.replace("Week 3", "Week 4").replace("eta=0.4", "eta=1"),
    );
    expect(leftOut).toEqual(["0.json: it answers another lesson, “Week 3”."]);
  });
});

test("the CSV keeps students' text as text", async () => {
  const found = await sheet([handIn("=1+1", [RIGHT[0], "@x", "", '-a, "b"\nc'])]);
  expect(new TextDecoder().decode(sheetCsv(LESSON, found))).toBe(
    "name,total,out of,The price: answer,The price: mark,A sum: answer,A sum: mark,A short code: L," +
      "A short code: mark,In words: answer,In words: mark,notes,saved,file\n" +
      `'=1+1,1,3,${RIGHT[0]},1,'@x,0,,0,"'-a, ""b""\nc",,A sum: not a number.,2026-03-02T12:00:00.000Z,0.json\n`,
  );
});

test("a hand-in of version 1 is marked", async () => {
  const [text, lesson] = ["hand-in.json", "lesson.md"].map((name) =>
    readFileSync(`tests/fixtures/homework-1/${name}`, "utf8"),
  );
  expect((await sheet([text], await open(lesson))).rows).toMatchObject([
    { name: "Student 1", total: 3, notes: [] },
  ]);
});

test("the ready homework can be worked out from what it shows", async () => {
  const lesson = await open(readFileSync("www/lessons/20-homework.md", "utf8"));
  const [, byHand, crossing, choir] = tasksOf(lesson);
  const figure = (step, value) => solver.target({ ...step, task: { kind: "number", value } });
  // Half of the flow is in a module whose labels have shares of 1/2, 1/4 and 1/4.
  expect(await solver.target(byHand)).toBeCloseTo(0.5 * 1.5, 9);
  const shown = [];
  for (const [, each] of crossing.text.matchAll(/\{\{(.*?)\}\}/g))
    shown.push((await figure(crossing, each)).toFixed(2));
  const [s0, m0, s1, m1] = shown;
  expect(Math.abs((s1 - s0) / (m0 - m1) - (await solver.target(crossing)))).toBeLessThan(
    crossing.task.tolerance,
  );
  const reaches = async (modules) =>
    (await solver.length(choir, `1.${modules}`)) <= (await solver.target(choir));
  const [best, voices, friendships, alone] = [
    "1112222333",
    "1112222212",
    "1111222333",
    "123456789a",
  ];
  expect(await solver.length(choir, `1.${friendships}`)).toBeCloseTo(
    (await figure(choir, "structure at 0")) + 0.5 * (await figure(choir, "metadata at 0")),
    9,
  );
  expect(await Promise.all([best, voices, friendships, alone].map(reaches))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
