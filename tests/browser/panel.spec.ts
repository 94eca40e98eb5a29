import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { exported, file, LINKS, NODES } from "./files.ts";
import { atEta, csv, lookAt, open, reference, settled, test, type, visit } from "./page.ts";
import { deleteStored } from "./stored.ts";

const NOVEL = "example=les-miserables&eta=0";

const panel = (page: Page) => page.getByRole("complementary");
const press = (page: Page, name: string | RegExp) =>
  panel(page).getByRole("button", { name, exact: true }).click();
const titles = (page: Page) => page.getByTestId("module").locator(".name");
const firstCells = (page: Page) => page.getByTestId("node-row").locator("> :first-child");

async function rename(page: Page, title: string, name: string) {
  await page
    .getByTestId("module")
    .filter({ has: page.getByText(title, { exact: true }) })
    .first()
    .click();
  await type(page, "Name", name);
  await press(page, /Back to modules/);
}

/** A ring of triangles, with a separate pair of nodes. */
function ring(triangles: number) {
  const links = Array.from({ length: triangles }, (_, at) => {
    const [a, b, c] = [3 * at, 3 * at + 1, 3 * at + 2];
    return `${a},${b} ${b},${c} ${a},${c} ${c},${(c + 1) % (3 * triangles)}`;
  });
  return csv("ring.csv", `source,target ${links.join(" ")} -1,-2`);
}

test("each change is told with names, forwards, backwards and over a jump", async ({ page }) => {
  await visit(page, "example=four-shapes&eta=0");
  const change = page.getByTestId("change");
  await expect(change).toHaveCount(0);
  await page.getByTestId("eta-slider").press("ArrowRight");
  await expect(change).toContainText(/^Above η [\d.]+, E moves from .’s module to .’s module\./);
  const [, from, to] = /from (.)’s module to (.)/.exec(await change.innerText()) ?? [];
  await page.getByTestId("eta-slider").press("ArrowLeft");
  await expect(change).toContainText(`E moves from ${to}’s module to ${from}’s module.`);
  await atEta(page, 0.001);
  await expect(change).toContainText("Below η");
  await atEta(page, 5);
  await expect(change).toContainText("From η 0.001 to 5");
  await press(page, "Who moved?");
  await expect(firstCells(page)).toHaveText(["I", "E", "M", "N"]);
  await visit(page, "example=karate&eta=1");
  await expect(change).toHaveCount(0);
});

test("moved nodes are listed against a pinned η, and exported", async ({ page }) => {
  await visit(page, "example=karate&eta=0");
  await open(page, [LINKS, NODES]);
  await atEta(page, 2);
  await lookAt(page, "Moved");
  await expect(panel(page).getByRole("heading")).toHaveText("1 node moved from η 0 to 2");
  await expect(firstCells(page)).toHaveText(["3"]);
  const started = page.waitForEvent("download");
  await press(page, "Export CSV");
  expect((await started).suggestedFilename()).toMatch(/-moved-eta-2\.csv$/);
  expect((await exported(page, "Moved nodes")).text).toMatch(
    /^id,from_eta,from_module,from_name,to_eta,to_module,to_name,flow,side,from_markov_time,to_markov_time\n3,0,\d,around \d \((mostly )?side a\),2,3,around 3 \(side b\),0\.214\d+,b,1,1\n$/,
  );
  await press(page, "Use the slider’s η");
  await expect(page).toHaveURL(/pinned=2/);
  await expect(page.getByTestId("node-row")).toHaveCount(0);
  await atEta(page, 0);
  await expect(panel(page).getByRole("heading")).toHaveText("1 node moved from η 2 to 0");
});

test("a module opens by keyboard, follows η, and gives the focus back", async ({ page }) => {
  await visit(page, NOVEL);
  const row = page.getByTestId("module").filter({ hasText: "Thenardier" });
  await row.press("Enter");
  await expect(page.getByTestId("module-facts")).toContainText("11 nodes");
  await expect(page.getByTestId("module-labels").getByRole("listitem")).toHaveText([
    /male7 nodes64%/,
    /female4 nodes36%/,
  ]);
  await expect(page.getByTestId("module-links").getByRole("button").first()).toHaveText("Valjean");
  await expect(firstCells(page).first()).toHaveText("Thenardier");
  await page.keyboard.press("Escape");
  await expect(row).toBeFocused();
  await row.press("Enter");
  await atEta(page, 1);
  await expect(page.getByTestId("module-facts")).toContainText("7 nodes");
});

test("a name follows η, outlasts a reload, and goes into the exports", async ({ page }) => {
  await visit(page, NOVEL);
  await rename(page, "Enjolras", "=Barricade");
  await page.getByTestId("module").filter({ hasText: "Myriel" }).click();
  await type(page, "Name", "=Barricade");
  await expect(page.getByRole("alert")).toHaveText(
    "Another module is called “=Barricade” already.",
  );
  await page.keyboard.press("Escape");
  await press(page, /Back to modules/);
  await page.getByTestId("eta-slider").press("ArrowRight");
  await expect(page.getByTestId("change")).toContainText("leave module “=Barricade”");
  await atEta(page, 3);
  await page.reload();
  await settled(page, 3);
  await expect(titles(page).filter({ hasText: "Barricade" })).toHaveText(["=Barricade"]);
  expect((await exported(page, "Nodes at this η")).text).toMatch(/Enjolras,male,'=Barricade,/);
  expect((await exported(page, "Modules")).text).toMatch(
    /\n\d+,'=Barricade,\d+,[\d.]+,Enjolras,male,1,/,
  );
  expect((await exported(page, "SVG")).text).toContain(">=Barricade<");
  expect((await exported(page, "GraphML")).text).toContain(">=Barricade<");
  const { name, bytes } = await exported(page, "Workspace file");
  await visit(page, "example=karate");
  await expect(titles(page).filter({ hasText: "Barricade" })).toHaveCount(0);
  await open(page, file(name, bytes));
  await expect(titles(page).filter({ hasText: "Barricade" })).toHaveCount(1);
});

test("names stay when a table is added, and are deleted with the files", async ({ page }) => {
  await visit(page, "example=karate&eta=0");
  await open(page, LINKS);
  await rename(page, "around 3", "Mine");
  await open(page, NODES);
  await expect(titles(page)).toHaveText(["Mine", "around 4"]);
  await deleteStored(page, "links.csv, nodes.csv");
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).not.toContain("Mine");
});

test("modules are sorted and filtered", async ({ page }) => {
  await visit(page, NOVEL);
  await lookAt(page, "Filter");
  await page.getByLabel("Sort modules").selectOption("name");
  await expect(titles(page).first()).toHaveText("Child 1");
  await page.getByLabel("Filter modules").fill("cosette");
  await expect(titles(page)).toHaveText(["Valjean"]);
});

test("the table of nodes sorts, filters, and shares the selection", async ({ page }) => {
  await visit(page, NOVEL);
  await lookAt(page, "Nodes");
  await page.getByLabel("Filter by gender").selectOption("female");
  await expect(firstCells(page).first()).toHaveText("Cosette");
  await press(page, "Node");
  await expect(firstCells(page).first()).toHaveText("Anzelma");
  await page.getByRole("grid").press("End");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Why is Zephine here?" })).toBeVisible();
  await page.getByLabel("Filter by gender").selectOption("");
  await page.getByRole("application").press("n");
  await page.keyboard.press("Enter");
  const selected = page.locator("[role=row][aria-selected=true]");
  await expect(selected).not.toContainText("Zephine");
  await expect(selected).toBeInViewport();
});

test("a table of 100,000 nodes renders only the rows in view", async ({ page }) => {
  await visit(page, "example=karate&eta=0");
  const pairs = Array.from({ length: 50_000 }, (_, at) => `${2 * at},${2 * at + 1}`);
  await page
    .getByTestId("open")
    .setInputFiles(csv("pairs.csv", `source,target ${pairs.join(" ")}`));
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-modules", "50000");
  await lookAt(page, "Nodes");
  await press(page, "Node");
  await page.getByRole("grid").press("End");
  await expect(firstCells(page).last()).toHaveText("99999");
  await expect(firstCells(page).last()).toBeInViewport();
  expect(await page.getByTestId("node-row").count()).toBeLessThan(60);
  await page.getByLabel("Filter by Node").fill("7777");
  await expect(page.getByTestId("row-count")).toHaveText("19 of 100,000 nodes");
});

test("one click turns many modules into about ten, and pieces are counted apart", async ({
  page,
}) => {
  await visit(page, NOVEL);
  await expect(page.getByTestId("fewer-modules")).toHaveCount(0);
  await open(page, ring(200));
  await expect(page.getByTestId("other-modules")).toContainText("1 more in small separate pieces");
  await press(page, "Fewer, larger modules");
  await expect(page).toHaveURL(/markov-time=/);
  const { modules } = await settled(page);
  expect(modules).toBeGreaterThan(7);
  expect(modules).toBeLessThan(18);
  await expect(page.getByTestId("fewer-modules")).toHaveCount(0);
});

test("the search for fewer modules can be stopped, and labels show their company", async ({
  page,
}) => {
  const files = reference("datasets/lastfm-asia/edges.csv", "datasets/lastfm-asia/nodes.csv");
  await visit(page, NOVEL);
  await page.getByTestId("open").setInputFiles(files);
  const offer = page.getByTestId("fewer-modules").getByRole("button");
  await offer.click();
  await expect(offer).toHaveText("Stop");
  await offer.click();
  await expect(offer).toHaveText("Fewer, larger modules");
  expect(page.url()).not.toContain("markov-time");
  await lookAt(page, "Labels");
  await expect(page.getByTestId("label-sharing")).toHaveCount(18);
  await expect(page.getByTestId("labels-page")).toContainText(
    /shares modules with Country \d+ \(\d+%\)/,
  );
});

test("a hierarchy is a tree, whose top modules can be opened and named", async ({ page }) => {
  await visit(page, NOVEL);
  await open(page, ring(60));
  await page.getByLabel("Hierarchy", { exact: true }).click();
  await expect(page.getByTestId("hierarchy-note")).toContainText("differs from the paper");
  await settled(page);
  await expect(titles(page).first()).toContainText("modules)");
  const [top, before] = [await titles(page).first().innerText(), await titles(page).count()];
  const inside = Number(/\((\d+) modules\)/.exec(top)?.[1]);
  await press(page, `Modules inside ${top}`);
  await expect(titles(page)).toHaveCount(before + inside);
  expect(await seriousFindings(page)).toEqual([]);
  await rename(page, top, "North");
  await expect(titles(page).first()).toHaveText("North");
  const { text } = await exported(page, "Modules");
  const number = /\n(\d+),,North,/.exec(text)?.[1];
  expect(text.split("\n").filter((row) => row.split(",")[1] === number)).toHaveLength(inside);
  expect((await exported(page, "Nodes at this η")).text).toMatch(/\n\d+,North,/);
});

test("a pinned η that is none is ignored, with a note", async ({ page }) => {
  await visit(page, "example=karate&eta=1&pinned=-2");
  await expect(page.getByText(/pinned must be a number that is at least 0/)).toBeVisible();
  await lookAt(page, "Moved");
  await expect(panel(page).getByRole("heading")).toContainText("from η 0 to 1");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`no page of the panel has a serious axe finding, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await visit(page, NOVEL);
    await atEta(page, 1);
    await lookAt(page, "Filter");
    await page.getByLabel("Sort modules").waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    for (const name of ["Labels", "Moved", "Nodes", /^Valjean/]) {
      await press(page, name);
      await page.locator(".page").waitFor();
      if (name === "Moved") await page.getByTestId("node-row").first().click();
      expect(await seriousFindings(page), String(name)).toEqual([]);
      await press(page, /Back to modules/);
    }
  });
}
