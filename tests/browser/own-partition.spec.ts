import { expect, type Page } from "@playwright/test";
import {
  BITS,
  exported,
  file,
  LINKS,
  NO_FLOW,
  NODES,
  openDialog,
  sharedLink,
  stored,
} from "./files.ts";
import { beatOptimizer, csv, open, pick, settled, test, type, unfold, visit } from "./page.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const ownLength = async (page: Page) =>
  Number(await page.getByTestId("own-length").getAttribute("data-bits"));
const expectLength = (page: Page, bits: number) =>
  expect.poll(() => ownLength(page)).toBeCloseTo(bits, 10);

/** Two triangles in one module, with labels two to four: the entropies of the flow and the labels. */
const entropy = (...counts: number[]) =>
  counts.reduce((sum, count) => sum - (count / 14) * Math.log2(count / 14), 0);
const MERGED = entropy(2, 2, 3, 3, 2, 2);
const MERGED_AT_1 = MERGED + entropy(4, 10);

async function mergeAll(page: Page) {
  await beatOptimizer(page);
  await press(page, "Merge all");
  await expect(page.getByTestId("verdict")).not.toContainText("Can you find one?");
}

async function mergeTriangles(page: Page) {
  await visit(page, "example=four-shapes&eta=1");
  await open(page, [LINKS, NODES]);
  await mergeAll(page);
  await expectLength(page, MERGED_AT_1);
}

test("it outlasts a reload, other settings, a further file and a look at other data", async ({
  page,
}) => {
  await mergeTriangles(page);
  await stored(page, 1);
  await page.reload();
  await expectLength(page, MERGED_AT_1);
  await page.getByTestId("attribute").selectOption("");
  await expectLength(page, MERGED);

  await press(page, "Back to the best found");
  await unfold(page, "Settings");
  await pick(page, "flow", "teleport");
  await beatOptimizer(page);
  await expect(page.getByTestId("verdict")).not.toContainText("Can you find one?");
  expect(await ownLength(page)).not.toBeCloseTo(MERGED, 3);
  await page.goBack();
  await page.goBack();
  await beatOptimizer(page);
  await expectLength(page, MERGED);

  await page.getByTestId("example").selectOption("karate");
  await expect(page).toHaveURL(/example=karate(?!.*own=)/);
  await page.goBack();
  await expectLength(page, MERGED);
  const rooms = csv("rooms.csv", "id,room 6,y 5,y 4,y 3,x 2,x 1,x");
  await page.getByTestId("open").setInputFiles(rooms);
  await expectLength(page, MERGED + 1);
});

test("exports hold it and say so, but only while it is on screen", async ({ page }) => {
  await mergeTriangles(page);
  const table = await exported(page, "Nodes at this η");
  expect(table.name).toBe("links-own-nodes-eta-1.csv");
  const [header, ...rows] = table.text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(rows.map((cells) => cells[header.indexOf("module")]).join("")).toBe("111111");
  expect((await exported(page, "SVG")).text).toContain("the user’s own partition, 1 module,");
  expect((await exported(page, ".clu")).text).toMatch(/^#.*user/m);
  await expect(page.locator("caption")).toContainText("Your partition at η 1, with 1 module");
  const workspace = await exported(page, "Workspace file");

  await press(page, "Walk");
  await expect(page.getByRole("region", { name: "The walker" })).toBeVisible();
  expect((await exported(page, "SVG")).text).toContain("the best partition found, 2 modules");
  await press(page, "Explore");
  await press(page, "Back to the best found");
  expect((await exported(page, "SVG")).name).toBe("links-eta-1.svg");
  expect(await sharedLink(page)).not.toContain("own=");

  await visit(page, "example=karate");
  await page.getByTestId("open").setInputFiles(file(workspace.name, workspace.bytes));
  await expectLength(page, MERGED_AT_1);
  await press(page, "Undo");
  await expectLength(page, BITS[1]);
});

test("a link carries it, for an example and for the user's data", async ({ page, browser }) => {
  const other = await browser.newPage();
  const follow = async () => {
    await other.goto(await sharedLink(page));
    await expectLength(other, await ownLength(page));
  };
  await visit(page, "example=karate");
  await mergeAll(page);
  await follow();
  await mergeTriangles(page);
  await follow();
  await other.close();
});

test("one too large for a link outlasts a reload, and Share offers the file", async ({ page }) => {
  const loose = Array.from({ length: 32_000 }, (_, node) => `n${node},a`).join(" ");
  await visit(page, "example=four-shapes");
  await open(page, [LINKS, csv("nodes.csv", `id,side 1,a 2,a 3,b 4,b 5,b 6,b ${loose}`)]);
  await mergeAll(page);
  await expect(page).toHaveURL(/own=stored$/);
  await stored(page, 1);
  await page.reload();
  await expectLength(page, MERGED);
  await expect(await openDialog(page, "Share")).toContainText("too large for a link");
});

test("a partition that does not fit gets a note, and the one on screen stays", async ({ page }) => {
  await page.goto("./#example=four-shapes&edit=1&own=1.11111111111111");
  await expect(page.getByTestId("verdict")).toContainText("longer");
  const before = await ownLength(page);
  for (const [own, cause] of [
    ["1.121", "each of 14 nodes, but has 3"],
    ["1.!", "damaged"],
    ["stored", "only the browser tab in which it was made"],
  ]) {
    await page.goto(`./#example=four-shapes&edit=1&own=${own}`);
    await expect(page.getByTestId("notice")).toContainText(cause);
    await expect(page).toHaveURL(/own=1\.1{14}$/);
    await expectLength(page, before);
  }
});

test("at η = ∞ mixed labels have no finite code, even on a node without flow", async ({ page }) => {
  await visit(page, "example=four-shapes");
  await open(page, NO_FLOW);
  await unfold(page, "Settings");
  await pick(page, "flow", "directed");
  await type(page, "η", "inf");
  await settled(page, Infinity);
  await mergeAll(page);
  await expect(page.getByTestId("own-length")).toHaveText("∞");
  await expect(page.getByTestId("verdict")).toContainText(
    "no module may hold two different labels",
  );
});
