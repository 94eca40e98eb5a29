// What the browser keeps of a homework: a student's answers, and a teacher's table.
import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test, vi } from "vitest";
import {
  BUNDLED_REWRITTEN,
  edited,
  fixture,
  NAMESAKE,
  NEW_OPTION,
  RENAMED_AND_SHORTER,
  REWORDED_OPTION,
  REWORDED_THROUGHOUT,
  RIGHT,
  WEEK_3,
} from "./homework-copies.ts";
import { open, solver } from "./own-lesson.ts";

/** As in a browser, the keys are the object's own properties. */
function storageWith(records: Record<string, string> = {}) {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, text) => Object.assign(storage, { [key]: text }),
    removeItem: (key) => delete storage[key],
  });
  vi.stubGlobal("localStorage", Object.assign(storage, records));
}

const persist = vi.fn(async () => true);
vi.stubGlobal("addEventListener", () => {});
vi.stubGlobal("location", { pathname: "/course/etascope/" });
vi.stubGlobal("navigator", { storage: { persisted: async () => false, persist } });
beforeEach(() => storageWith());

const { handedIn, keepStudent, storedAnswer, storedStudent } = await import(
  "../../www/views/lessons/homework/answers.ts"
);
const { forgetAnswers, goOnFrom, offeredSheets, takeEarlierAnswers } = await import(
  "../../www/views/lessons/homework/earlier-answers.ts"
);
const { writeHandIn } = await import("../../www/views/lessons/homework/hand-in.ts");
const { addHandIns, clearTable, decide, filesIn, tableOf } = await import(
  "../../www/views/lessons/homework/kept-table.ts"
);
const { markSheet, sheetCsv } = await import("../../www/views/lessons/homework/mark-sheet.ts");
const { openOwnHandIn } = await import("../../www/views/lessons/homework/open-own-hand-in.ts");
const { withTeacherMarks } = await import("../../www/views/lessons/homework/teacher-marks.ts");
const { tasksOf } = await import("../../www/views/lessons/lesson.ts");
const { notices } = await import("../../www/state/messages/notices.ts");

/** Opens a homework as the page does. */
async function visit(source: string, id = "own") {
  const lesson = { ...(await open(source)), id };
  takeEarlierAnswers(lesson);
  return lesson;
}
const answersIn = (lesson) => tasksOf(lesson).map((step) => storedAnswer(lesson, step).text);
const handIn = (lesson, student = storedStudent(lesson)) =>
  new File(
    [writeHandIn(lesson, student, new Date(0), (step) => handedIn(storedAnswer(lesson, step)))],
    `${student.name}.json`,
  );

async function answerWeek3() {
  const lesson = await visit(WEEK_3);
  for (const [at, step] of tasksOf(lesson).entries()) storedAnswer(lesson, step).set(RIGHT[at]);
  keepStudent(lesson, { name: "Student 1" });
  return lesson;
}

test("the first answer asks the browser to keep the storage", async () => {
  await visit(WEEK_3);
  expect(persist).not.toHaveBeenCalled();
  await answerWeek3();
  await vi.waitFor(() => expect(persist).toHaveBeenCalledOnce());
});

const RECORDS = JSON.parse(fixture("homework-1/local-storage.json"));
const WITHOUT_LESSON = Object.fromEntries(
  Object.entries(RECORDS).filter(([key]) => !key.includes(":lesson:")),
);

describe.each([
  ["given today", answerWeek3],
  ["kept by an earlier release", () => storageWith(RECORDS)],
  ["kept by an earlier release, without their lesson", () => storageWith(WITHOUT_LESSON)],
])("answers %s", (_, given) => {
  beforeEach(async () => void (await given()));

  test.each([
    ["the same lesson", WEEK_3, RIGHT, 3],
    ["a reworded option", REWORDED_OPTION, RIGHT.with(0, NEW_OPTION), 3],
    ["reworded tasks", REWORDED_THROUGHOUT, RIGHT.with(0, "Mixing the labels in one module"), 3],
    ["a renamed, shorter lesson", RENAMED_AND_SHORTER, RIGHT.toSpliced(1, 1), 2],
  ])("stay, and are marked rightly, with %s", async (_, source, answers, total) => {
    const lesson = await visit(source);
    expect(answersIn(lesson)).toEqual(answers);
    const { rows } = await markSheet(lesson, [handIn(lesson)], solver);
    expect(rows).toMatchObject([{ name: "Student 1", total }]);
  });

  test("do not come back once they are cleared, until Undo", async () => {
    const undo = forgetAnswers(await visit(REWORDED_OPTION));
    for (const source of [REWORDED_OPTION, WEEK_3])
      expect(answersIn(await visit(source)).join("")).toBe("");
    undo();
    expect(answersIn(await visit(WEEK_3))).toEqual(RIGHT);
  });
});

test("two homeworks of one title keep their answers apart", async () => {
  const first = await answerWeek3();
  const second = await visit(NAMESAKE);
  expect([answersIn(second).join(""), storedStudent(second)]).toEqual(["", undefined]);
  storedAnswer(second, tasksOf(second)[3]).set("Something else.");
  forgetAnswers(second);
  expect(answersIn(await visit(WEEK_3))).toEqual(RIGHT);
  goOnFrom(second, offeredSheets(second)[0]);
  expect(answersIn(second)).toEqual(["", "", "", RIGHT[3]]);
  expect(answersIn(first)).toEqual(RIGHT);
});

test("an answer about other data is offered, and not taken unasked", async () => {
  await answerWeek3();
  const lesson = await visit(edited(WEEK_3, ["eta=0.4", "eta=0.5"]));
  expect(storedAnswer(lesson, tasksOf(lesson)[1])).toMatchObject({ text: "", offered: "3.23" });
});

test("an answer that was changed or emptied in the new copy stays so", async () => {
  await answerWeek3();
  const lesson = await visit(REWORDED_OPTION);
  storedAnswer(lesson, tasksOf(lesson)[1]).set("");
  expect(answersIn(await visit(REWORDED_OPTION))[1]).toBe("");
});

test.each([
  ["today's wording", readFileSync("www/lessons/20-homework.md", "utf8"), "The metadata bits rise"],
  ["a whole rewriting", BUNDLED_REWRITTEN, "More impurity"],
])("answers of 90bc3ec to the bundled homework are marked in %s", async (_, source, option) => {
  storageWith(JSON.parse(fixture("release-90bc3ec/browser-storage.json")).localStorage);
  const lesson = await visit(source, "homework");
  const { answers } = JSON.parse(fixture("release-90bc3ec/bundled-hand-in.json"));
  expect(answersIn(lesson)).toEqual(answers.map(({ answer }) => answer).with(0, option));
  const [{ tasks }] = (await markSheet(lesson, [handIn(lesson)], solver)).rows;
  expect(tasks.map(({ mark, unsure }) => unsure || mark)).toEqual([1, 1, 0, 0, undefined]);
});

test("a student goes on from their own hand-in, and from no other lesson's", async () => {
  const file = new File([fixture("homework-1/hand-in.json")], "mine.json");
  const lesson = await visit(REWORDED_OPTION);
  storedAnswer(lesson, tasksOf(lesson)[1]).set("7");
  await openOwnHandIn(lesson, file);
  expect(answersIn(lesson)).toEqual(RIGHT.with(0, NEW_OPTION).with(1, "7"));
  expect(storedStudent(lesson)).toEqual({ name: "Student 1" });
  const [undo, takeAll] = notices.value.slice(-2).map(({ action }) => action.run);
  takeAll();
  expect(answersIn(lesson)).toEqual(RIGHT.with(0, NEW_OPTION));
  undo();
  expect(answersIn(lesson)).toEqual(["", "7", "", ""]);
  const other = await visit(BUNDLED_REWRITTEN);
  await openOwnHandIn(other, file);
  expect(notices.value.at(-1).text).toMatch(/No answer was taken.*another lesson, “Week 3”/);
  expect(answersIn(other).join("")).toBe("");
});

describe("the teacher's table", () => {
  async function table(source: string) {
    const lesson = await open(source);
    const kept = tableOf(lesson);
    return withTeacherMarks(lesson, await markSheet(lesson, filesIn(kept), solver), kept.marks);
  }

  async function markTwo() {
    const lesson = await answerWeek3();
    const students = [
      { name: "A", studentNumber: "007" },
      { name: "A", studentNumber: "=1+1" },
    ];
    await addHandIns(lesson, [
      ...students.map((each) => handIn(lesson, each)),
      new File(["x"], "x.txt"),
    ]);
    const { tasks } = (await table(WEEK_3)).rows[0];
    decide(lesson, () => ({ marks: { [tasks[0].id]: 0, [tasks[3].id]: 0.5 } }));
    return lesson;
  }

  test("has the teacher's marks and the student numbers, also in the CSV", async () => {
    const lesson = await markTwo();
    const sheet = await table(WEEK_3);
    expect(sheet.leftOut).toEqual(["x.txt: it is not a hand-in."]);
    const [head, first, second] = new TextDecoder().decode(sheetCsv(lesson, sheet)).split("\n");
    expect(head).toMatch(
      /^name,student number,total,out of,.*,to check,marked by the teacher,notes,/,
    );
    expect(first).toMatch(
      /^A,007,2.5,4,Mixing labels in a module,0,.*,0.5,,"The price; In words",,1970/,
    );
    expect(second).toMatch(/^A,'=1\+1,3,4,.*structure\.,,In words,,,1970/);
  });

  test("stays through an edit, and is not that of another homework of its title", async () => {
    const lesson = await markTwo();
    expect((await table(RENAMED_AND_SHORTER)).rows.map(({ total }) => total)).toEqual([1.5, 2]);
    expect(await table(NAMESAKE)).toMatchObject({ rows: [], leftOut: [] });
    const undo = clearTable(lesson);
    expect((await table(WEEK_3)).rows).toEqual([]);
    undo();
    expect((await table(WEEK_3)).rows[0].total).toBe(2.5);
  });
});
