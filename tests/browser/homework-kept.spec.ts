// Work in the lessons outlasts Back, a reload and an edit of the lesson.
import { expect, type Page } from "@playwright/test";
import { edited, NAMESAKE, NEW_OPTION, REWORDED_OPTION, WEEK_3 } from "../unit/homework-copies.ts";
import { seriousFindings } from "./axe.ts";
import { file, fixture, join, next, press, saved, toStep } from "./homework-steps.ts";
import { test } from "./page.ts";

const rows = (page: Page) => page.getByTestId("marks").locator("tbody tr");

async function openLesson(page: Page, source: string) {
  await page.goto("./#tab=lessons");
  await expect(page.getByRole("button", { name: "Write a lesson" })).toBeVisible();
  await page.getByTestId("open").setInputFiles(file("lesson.md", source));
  await expect(page.getByRole("heading", { name: "The price" })).toBeVisible();
}

async function toHandIn(page: Page) {
  await toStep(page, 4);
  await expect(page.getByRole("heading", { name: "In words" })).toBeVisible();
  await next(page, "Hand in");
}

test("Back leaves a partition task, and neither Back nor an address changes the answer", async ({
  page,
}) => {
  await openLesson(page, WEEK_3);
  await toStep(page, 3);
  const length = page.getByTestId("own-length");
  await expect(page).toHaveURL(/own=1\.123456/);
  const bits = await join(page, ["ba", "ca"]);
  const address = page.url();
  await page.goBack();
  await expect(page.getByRole("heading", { name: "The price" })).toBeVisible();
  await page.goForward();
  await expect(length).toHaveAttribute("data-bits", bits);
  await page.goto(address.replace(/own=[^&]*/, "own=1.123456"));
  await expect(page).toHaveURL(address);
  await expect(length).toHaveAttribute("data-bits", bits);

  await press(page, "Start again");
  await expect(page.getByText("Kept for your hand-in")).toBeHidden();
  await press(page, "Undo");
  await expect(page.getByText("Kept for your hand-in")).toBeVisible();
  await page.reload();
  await expect(length).toHaveAttribute("data-bits", bits);
});

test("an answer follows its reworded option, and not another homework of that title", async ({
  page,
}) => {
  await openLesson(page, WEEK_3);
  await page.getByRole("radio", { name: "Mixing labels" }).check();
  await toStep(page, 4);
  await page.getByRole("textbox", { name: "Your answer" }).fill("Bits.");

  await openLesson(page, NAMESAKE);
  await toStep(page, 4);
  await expect(page.getByRole("textbox", { name: "Your answer" })).toHaveValue("");

  await openLesson(page, REWORDED_OPTION);
  await press(page, "Use that answer");
  await expect(page.getByRole("radio", { name: NEW_OPTION })).toBeChecked();
  await toHandIn(page);
  await page.getByRole("textbox", { name: "Your name" }).fill("A");
  const handIn = await saved(page, "Save the hand-in");
  await page.getByRole("link", { name: "mark hand-ins" }).click();
  await expect(page.getByRole("heading", { name: "Marks" })).toBeVisible();
  await page.getByTestId("open").setInputFiles(handIn);
  await expect(rows(page)).toHaveText([/✓ Impure groups.*Bits\./]);
});

test("a student goes on from their hand-in in another browser", async ({ page }) => {
  await openLesson(page, WEEK_3);
  await page.getByRole("link", { name: "continue from earlier answers" }).click();
  await expect(page.getByRole("main")).toContainText("seven days");
  await page
    .getByLabel("Continue from your hand-in")
    .setInputFiles(file("mine.json", fixture("hand-in.json")));
  await expect(page.getByText("Answered", { exact: true })).toHaveCount(4);
  await page.getByRole("textbox", { name: "Student number" }).fill("007");
  expect(await seriousFindings(page)).toEqual([]);
  await page.reload();
  const { name, answers } = JSON.parse(fixture("hand-in.json"));
  const again = JSON.parse(String((await saved(page, "Save the hand-in")).buffer));
  expect(again).toMatchObject({ name, studentNumber: "007", answers });
});

test("an older hand-in replaces a newer answer only if the student asks for that", async ({
  page,
}) => {
  const older = { ...JSON.parse(fixture("hand-in.json")), saved: "2020-01-01T00:00:00.000Z" };
  const changed = structuredClone(older);
  changed.answers.at(-1).answer = "What I think now.";
  const goOnFrom = (name, handIn) =>
    page.getByLabel("Continue from your hand-in").setInputFiles(file(name, JSON.stringify(handIn)));
  const answers = async () =>
    JSON.parse(String((await saved(page, "Save the hand-in")).buffer)).answers;
  await openLesson(page, WEEK_3);
  await page.getByRole("link", { name: "continue from earlier answers" }).click();
  await goOnFrom("changed.json", changed);
  await expect(page.getByText("Loaded 4 answers")).toBeVisible();
  await goOnFrom("older.json", older);
  await expect(page.getByText("1 newer answer")).toBeVisible();
  expect(await answers()).toMatchObject(changed.answers);
  await page.getByRole("button", { name: "Use the file’s answers instead" }).click();
  expect(await answers()).toMatchObject(older.answers);
});

test("the table of marks outlasts a reload, with the teacher's own", async ({ page }) => {
  await openLesson(page, REWORDED_OPTION);
  await page.getByTestId("open").setInputFiles(file("a.json", fixture("hand-in.json")));
  await expect(rows(page)).toHaveCount(1);
  await page.reload();
  await expect(rows(page)).toHaveText([/To check/]);
  await press(page, "confirm the rest");
  const mark = (task: string) =>
    page.getByRole("textbox", { name: `Mark of Student 1 for ${task}` });
  await mark("A sum").fill("0");
  await mark("In words").fill("0,5");
  await mark("In words").fill("5");
  await expect(rows(page)).toContainText("Type a mark from 0 to 1");
  expect(await seriousFindings(page)).toEqual([]);
  await page.reload();
  await expect(mark("In words")).toHaveValue("0.5");
  await expect(rows(page)).not.toContainText("To check");
  expect(String((await saved(page, "Save as CSV")).buffer)).toContain("\nStudent 1,2.5,4,");
  await mark("A sum").fill("");
  await expect(rows(page).locator(".total")).toHaveText("3.5");
});

test("a prediction and the place in a lesson outlast a reload", async ({ page }) => {
  await page.goto("./#tab=lessons&lesson=metadata&step=2");
  await page.getByRole("button", { name: "Merge into one" }).click();
  await expect(page).toHaveURL(/shown=1/);
  await page.reload();
  await expect(page.getByTestId("answer")).toContainText("Not right");
  await page.getByRole("link", { name: /^Lesson 5 of/ }).click();
  await page.reload();
  await page.getByRole("link", { name: "Continue at step 2" }).click();
  await expect(page.getByRole("button", { name: "Merge into one" })).toBeVisible();
  await page
    .getByRole("link", { name: /^Step \d/ })
    .last()
    .click();
  await expect(page.getByRole("button", { name: "Merge into one" })).toBeHidden();
  await page.getByTestId("onward").click();
  await expect(page.getByTestId("answer")).not.toBeEmpty();
  await page.getByRole("link", { name: /^Lesson 5 of/ }).click();
  await expect(page.getByText("Finished")).toHaveCount(1);
  await press(page, "Clear your progress");
  await expect(page.getByText("Finished")).toHaveCount(0);
});

test("Share gives no link to a draft that has an error", async ({ page }) => {
  await page.goto("./#tab=lessons");
  await press(page, "Write a lesson");
  for (const [change, cause] of [
    [["- [x]", "- [ ]"], "line 7: mark the right answer"],
    [["{{total}} ± 0.02", "{{breakpoint 99}}"], "has no {{breakpoint 99}}"],
  ] as const) {
    await page
      .getByRole("textbox", { name: "The lesson in Markdown" })
      .fill(edited(WEEK_3, [...change]));
    await press(page, "Share");
    await expect(page.getByRole("dialog")).toContainText(cause);
    await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveCount(0);
    await page.keyboard.press("Escape");
  }
});
