import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { file, fixture, join, next, press, saved } from "./homework-steps.ts";
import { csv, settled, test } from "./page.ts";

const source = (page: Page) => page.getByRole("textbox", { name: "The lesson in Markdown" });

test("a teacher writes a homework, two students answer it, and both are marked", async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto("./#tab=lessons");
  await press(page, "Write a lesson");
  await source(page).fill("# Week 1\n");
  await expect(page.getByRole("button", { name: /^line 1: a lesson needs a step/ })).toBeVisible();

  await press(page, "Explore");
  await settled(page);
  await page
    .getByTestId("open")
    .setInputFiles([
      csv("links.csv", "source,target P,Q Q,R R,P R,X X,Y Y,Z Z,X"),
      csv("nodes.csv", "id,side P,left Q,left R,left X,left Y,right Z,right"),
    ]);
  await expect(page).toHaveURL(/files=/);
  await settled(page);
  await page.reload();
  await settled(page);
  await press(page, "Lessons");
  for (const kind of ["choice", "number", "partition", "sentences"]) {
    await page.getByRole("combobox", { name: "Add a step" }).selectOption(kind);
    await expect(
      page.getByRole("region", { name: "Preview" }).getByRole("heading", { name: kind }),
    ).toBeVisible();
    await expect(page).toHaveURL(/data=1\./);
  }
  expect((await source(page).inputValue()).match(/```network|data=links&/g)).toHaveLength(5);
  expect(await seriousFindings(page)).toEqual([]);
  const lesson = await saved(page, "Save");
  await press(page, "Share");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expect(page.getByRole("dialog")).toContainText("A student can read the right answers");
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await page.keyboard.press("Escape");

  const handIns = [];
  for (const right of [true, false]) {
    const context = await browser.newContext({ baseURL, serviceWorkers: "block" });
    const student = await context.newPage();
    await student.goto(right ? link : "./");
    if (!right) await student.getByTestId("open").setInputFiles(lesson);
    await student.getByRole("radio", { name: right ? "Mixing" : "number of modules" }).check();
    await next(student, "A number");
    await expect(student.getByRole("group", { name: "Task" })).toContainText(
      "2.32, and label mixing is 0.49",
    );
    await expect(student.getByTestId("codelength")).toBeHidden();
    await student.getByRole("textbox", { name: "Your answer" }).fill(right ? "2.345" : "2.78");
    await next(student, "A partition");
    await expect(student.getByTestId("mark")).toHaveText("2.371");
    await expect(student.getByRole("main")).not.toContainText(/Best found|Copy the best/);
    await join(student, right ? ["QP", "RP", "YX", "ZX"] : ["QP"]);
    await next(student, "A few sentences");
    await student
      .getByRole("textbox", { name: "Your answer" })
      .fill(right ? "Structure." : "=<b>1</b>");
    await student.reload();
    await next(student, "Hand in");
    await student
      .getByRole("textbox", { name: "Your name" })
      .fill(right ? "Student 1" : "Student 2");
    handIns.push(await saved(student, "Save the hand-in"));
    await context.close();
  }

  // The draft is still on screen, and is the lesson to mark by.
  await page.getByTestId("open").setInputFiles(handIns[0]);
  await expect(page.getByTestId("marks").locator("tbody tr")).toHaveCount(1);
  await press(page, "Clear the table");
  await page.getByTestId("open").setInputFiles(lesson);
  await expect(page.getByRole("link", { name: "Opened lesson: Week 1" })).toBeVisible();
  const strays = [
    file("cut.json", fixture("hand-in.json").slice(0, 90)),
    file("other.json", fixture("hand-in.json")),
  ];
  await page.getByTestId("open").setInputFiles([...strays, ...handIns]);
  await expect(page.getByTestId("marks").locator("tbody tr")).toHaveText([
    /^Student 1.*3✓ Mixing.*✓ 2\.345✓ L = 2\.321 Structure\.$/,
    /^Student 2.*0✗ .*✗ 2\.78✗ L = .*=<b>1<\/b>$/,
  ]);
  await expect(page.getByRole("alert").filter({ hasText: "Left out" })).toContainText(
    /cut\.json: .* damaged.*other\.json: .* another lesson/,
  );
  expect(await seriousFindings(page)).toEqual([]);
  expect(String((await saved(page, "Save as CSV")).buffer)).toMatch(
    /\nStudent 1,3,3,.*\nStudent 2,0,3,.*,'=<b>1<\/b>,/,
  );
});

test("someone else's lesson runs no script and fetches nothing, also without storage", async ({
  page,
}) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  const text = `![a](lure.png) <img src=lure.png onerror=lure()> [b](javascript:lure()) <javascript:lure()>\n\n${"- ".repeat(700)}c\n\n### Task`;
  await page.goto("./");
  await page
    .getByTestId("open")
    .setInputFiles(file("a.md", fixture("lesson.md").replace("### Task", text)));
  const reading = page.getByRole("region", { name: "The lesson" });
  await expect(reading).toContainText("<img src=lure.png");
  await page.reload();
  await expect(reading).toContainText("[b](javascript:lure())");
  await expect(reading.locator("img, [href*=lure]")).toHaveCount(0);
  expect(asked.filter((url) => url.includes("lure"))).toEqual([]);
  await page.getByRole("radio").first().check();
  await expect(page.getByText("a reload will lose your answers")).toBeVisible();
});

test("the records of version 1 open", async ({ page }) => {
  await page.addInitScript(
    (records) => Object.assign(localStorage, records),
    JSON.parse(fixture("local-storage.json")),
  );
  await page.goto("./#tab=lessons");
  await page.getByRole("link", { name: "My lesson" }).click();
  await expect(source(page)).toHaveValue("# My lesson\n");
  await page.goBack();
  await page.getByRole("link", { name: "Week 3" }).click();
  await expect(page.getByRole("radio", { name: "Mixing labels" })).toBeChecked();
  await page.getByRole("link", { name: "Step 2" }).click();
  await page.getByRole("textbox", { name: "Your answer" }).fill("about 0.3");
  await page.getByRole("link", { name: "Step 4" }).click();
  await next(page, "Hand in");
  await expect(page.getByRole("main").getByRole("listitem").nth(1)).toContainText("Not a number");
  await expect(page.getByRole("textbox", { name: "Your name" })).toHaveValue("Student 1");
});
