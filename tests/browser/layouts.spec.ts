import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { file, LINKS, stored, storedRecords } from "./files.ts";
import { csv, open, settled, test, visit } from "./page.ts";

const CASES = "tests/fixtures/cases";

test.beforeEach(({ page }) => visit(page, "example=karate"));

const expectCounts = (page: Page, nodes: number, links: number) =>
  expect(page.getByText(`${nodes} nodes, ${links} links.`)).toBeVisible();
const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
const confirm = (page: Page) =>
  page.getByRole("dialog").getByRole("button", { name: "Open" }).click();

test("a survey opens with its labels, and the page says how it was read", async ({ page }) => {
  await open(page, `${CASES}/form-responses/responses.csv`);
  await expect(page.getByTestId("taken")).toContainText("responses.csv as a survey of nominations");
  await expect(page.getByTestId("notes")).toContainText('"ova" to "Ova"');
  await expect(page.getByTestId("attribute")).toHaveValue("Programme");
  await expectCounts(page, 6, 7);
});

test("contacts can be counted as weights", async ({ page }) => {
  const once = await open(page, `${CASES}/contact-list/contacts.tsv`);
  await expect(page.getByTestId("attribute")).toHaveValue("class");
  await press(page, "Count contacts as weights");
  await expect(page).toHaveURL(/repeats=sum/);
  const counted = await settled(page);
  const weights = "source,target,weight 11,12,3 11,13,1 12,13,1 13,14,1 14,15,2 15,16,1 14,16,1";
  expect(counted.bits).not.toBe(once.bits);
  expect((await open(page, [csv("weights.csv", weights)])).bits).toBeCloseTo(counted.bits, 10);
});

test("a two-mode matrix is projected onto either side, and that lasts", async ({ page }) => {
  await open(page, `${CASES}/two-mode-matrix/web.csv`);
  await expect(page.getByTestId("attribute")).toHaveValue("mode");
  await expectCounts(page, 9, 8);
  await press(page, "Project onto “column”");
  await expectCounts(page, 4, 3);
  await press(page, "Project onto “row”");
  await expectCounts(page, 5, 4);
  await stored(page, 3);
  await page.reload();
  await expectCounts(page, 5, 4);
  await press(page, "Show both sides");
  await expectCounts(page, 9, 8);
});

test("the preview offers every layout with its counts, and a change lasts", async ({ page }) => {
  await open(page, [file("pals.txt", "1 2 3\n2 3 4\n3 4 5\n4 5 1\n5 1 2\n")]);
  await expect(page.getByTestId("taken")).toContainText("as a link list");
  await press(page, "Set columns or layout");
  await expect(page.getByRole("radio")).toHaveCount(11);
  await expect(page.getByRole("radio", { name: "link list 5 nodes, 5 links" })).toBeChecked();
  await page.getByRole("radio", { name: "adjacency list 5 nodes, 10 links" }).check();
  await confirm(page);
  await expectCounts(page, 5, 10);
  await stored(page, 2);
  await page.reload();
  await expect(page.getByTestId("taken")).toContainText("as an adjacency list");
});

test("roles and lines change the preview, and are stored with the files", async ({ page }) => {
  await open(page, [csv("days.csv", "source,target,day a,b,1 b,c,1 c,d,2 d,a,2 a,c,2")]);
  await press(page, "Set columns or layout");
  const outcome = page.getByTestId("outcome");
  await expect(outcome).toHaveText("4 nodes, 5 links.");
  await page.getByLabel("Role of day").selectOption("layer");
  await expect(outcome).toHaveText("4 nodes, 5 links in 2 networks.");
  await expect(page.getByRole("radio", { name: "links in layers" })).toBeChecked();
  await page.getByLabel("Data from line").fill("60");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("ends on line 6");
  await page.getByLabel("Data from line").fill("5");
  await expect(outcome).toHaveText("3 nodes, 2 links.");
  await expect(page.getByRole("dialog").getByRole("application")).toHaveAccessibleName(
    /of 3 nodes/,
  );
  expect(await seriousFindings(page)).toEqual([]);
  await confirm(page);
  await expectCounts(page, 3, 2);
  await stored(page, 2);
  const readAs = (await storedRecords(page)).flatMap((record) => record.readAs);
  const roles = ["source", "target", "layer"];
  expect(readAs).toContainEqual({
    file: "days.csv",
    layout: "layers",
    headerLine: 1,
    bodyLine: 5,
    roles,
  });
  await page.reload();
  await expectCounts(page, 3, 2);
});

test("a negative entry offers a threshold", async ({ page }) => {
  await open(page, [csv("r.csv", ",a,b,c,d a,1,-.3,.5,.6 b,-.3,1,.2,.7 c,.5,.2,1,0 d,.6,.7,0,1")]);
  await press(page, "Set a threshold");
  await page.getByLabel("Leave out weights below").fill("0.4");
  await confirm(page);
  await expectCounts(page, 4, 3);
});

for (const [kind, header, cells] of [
  ["words", "id,half", (node: number) => (node < 18 ? "low" : "high")],
  [
    "zeros and ones",
    "id,half,odd,few",
    (node: number) => [node < 18, node % 2, node < 4].map(Number),
  ],
] as const) {
  test(`a node table of ${kind} joins the example on screen`, async ({ page }) => {
    const rows = Array.from({ length: 34 }, (_, at) => `${at + 1},${cells(at + 1)}`);
    await open(page, [csv("mine.csv", [header, ...rows].join(" "))]);
    await expect(page.getByTestId("attribute")).toHaveValue("half");
    await stored(page, 1);
    await page.reload();
    await expect(page.getByTestId("attribute").locator("option[value=club]")).toHaveCount(1);
    await expectCounts(page, 34, 78);
  });
}

test("a stored link list that would now be asked about opens as it did", async ({ page }) => {
  const rows = Array.from({ length: 40 }, (_, at) => [
    1 + (at >> 3),
    1 + (at % 5),
    1 + ((at + 2) % 5),
  ]);
  const text = rows.map((row) => row.join(" ")).join("\n");
  await open(page, [LINKS]);
  await stored(page, 1);
  await page.getByTestId("open").setInputFiles(file("old.txt", text));
  await expect(page.getByRole("dialog")).toContainText("cannot tell whether it is timed contacts");
  await page.keyboard.press("Escape");
  await storedRecords(page, {
    "old.txt~1": { version: 1, files: [{ name: "old.txt", bytes: text }] },
  });
  await visit(page, "files=old.txt~1");
  await expect(page.getByTestId("taken")).toContainText("as a link list");
});
