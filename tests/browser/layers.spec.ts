// Several networks together, as layers.
import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { exported, openDialog, saved, sharedLink } from "./files.ts";
import { ask, atEta, csv, lookAt, open, settled, stillPicture, test, type, visit } from "./page.ts";

const DAY = "example=school-day&effort=quick";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

test("the Network menu takes networks together, and only then the layers' controls show", async ({
  page,
}) => {
  await visit(page, "example=karate");
  await expect(page.getByTestId("layers").or(page.getByTestId("bridges"))).toHaveCount(0);
  expect((await visit(page, `${DAY}&network=12:00`)).modules).toBe(5);
  await expect(page.getByTestId("relax-rate")).toHaveCount(0);
  await page.getByTestId("network-choice").selectOption({ label: "all 6 together, as layers" });
  await expect(page.getByTestId("bridges")).toContainText("60 nodes are in more than one module");
  await expect(page.getByTestId("bridges")).not.toContainText("modules of their own");
  expect((await settled(page)).modules).toBe(9);
  await type(page, "How often the walker changes layer (relax rate)", "1.5");
  await expect(page.getByRole("alert")).toContainText("relax-rate must be a number from 0 to 1");
  await type(page, "How often the walker changes layer (relax rate)", "0");
  await expect(page.getByTestId("bridges")).toContainText("modules of their own");
  await type(page, "How often the walker changes layer (relax rate)", "1");
  await expect(page.getByTestId("bridges")).toContainText("Every node is in the same module");
  await page.getByTestId("relax-limit").selectOption({ label: "up to 1 layer away" });
  await expect(page).toHaveURL(/layers=all&relax-rate=1&relax-limit=1/);
});

test("each picture follows η, is exported, and comes back from its address", async ({ page }) => {
  test.slow();
  await visit(page, DAY);
  for (const [view, words] of [
    ["Together", "Slices show a node’s share of each module."],
    ["Side by side", ">12:00<"],
    ["One by one", "The picture shows layer 12:00"],
  ]) {
    await press(page, view);
    if (view === "One by one") await page.getByRole("slider", { name: "Layer" }).fill("3");
    await atEta(page, 3);
    const pure = await stillPicture(page);
    await atEta(page, 0);
    expect(await stillPicture(page)).not.toBe(pure);
    const dialog = await openDialog(page, "Export");
    // The alluvial diagram's button comes first.
    const file = await saved(page, dialog.getByRole("button", { name: "SVG", exact: true }).last());
    expect(file.text).toContain(words);
    await page.keyboard.press("Escape");
  }
  const before = await stillPicture(page);
  await page.reload();
  await settled(page, 0);
  expect(await stillPicture(page)).toBe(before);
  expect(await seriousFindings(page)).toEqual([]);
});

test("the layers play to their end, beside the alluvial diagram", async ({ page }) => {
  await visit(page, `${DAY}&layer-view=one-by-one&layer=12:00`);
  const counts = page.getByTestId("layer-alluvial").locator("g[font-size] > :first-child");
  await expect(counts).toHaveText(["4", "4", "4", "5", "4", "4"]);
  await press(page, "Play the layers");
  await expect(page.getByTestId("layer")).toHaveText("14:00");
  await expect(page.getByRole("button", { name: "Play the layers" })).toBeVisible();
  await atEta(page, 3);
  await expect(counts.nth(3)).not.toHaveText("5");
});

test("a bridging node's page has its module in each layer", async ({ page }) => {
  await visit(page, DAY);
  await press(page, "See the list");
  await page.getByTestId("bridging-nodes").getByRole("button").first().click();
  const cells = page.getByTestId("node-layers").locator("tbody td:nth-of-type(1)");
  await expect(cells).toHaveCount(6);
  const modules = await cells.allTextContents();
  expect(modules.map((each) => each === modules[0])).toEqual([true, true, true, false, true, true]);
  const { text } = await exported(page, "Nodes in each layer");
  expect(text).toMatch(/^id,layer,module,flow/);
});

test("the panel's other pages and Compare work with layers", async ({ page }) => {
  test.slow();
  await visit(page, "example=aucs&effort=quick&eta=0.5&multilevel=1&markov-time=0.8");
  await page.getByTestId("module").first().click();
  await expect(page.getByTestId("module-layers")).toContainText("lunch");
  await press(page, "Back to modules");
  await lookAt(page, "Nodes");
  await expect(page.getByTestId("row-count")).toContainText("61");
  await press(page, "Back to modules");
  await page.getByRole("button", { name: "intra" }).first().click();
  await expect(page.getByTestId("term-total")).toBeVisible();
  await page.goto(`./#${DAY}&tab=compare&compare=class&shuffles=19`);
  await expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done", {
    timeout: 90_000,
  });
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("what needs one network says so, and offers one", async ({ page }) => {
  const note = page.getByTestId("needs-one-network");
  await visit(page, DAY);
  await ask(page, "Louvain");
  await expect(note).toContainText("Louvain");
  await press(page, "Keep the layers");
  await expect(note).toHaveCount(0);
  await page.goto(`./#${DAY}&tab=walk`);
  await expect(note).toContainText("The walk works with one network only");
  await press(page, "Show one network");
  await expect(page.getByRole("region", { name: "The walker" })).toBeVisible();
});

test("timed contacts are cut into slices, which a reload and a share link keep", async ({
  page,
}) => {
  await visit(page, "example=karate");
  await open(
    page,
    csv(
      "contacts.csv",
      "source,target,time a,b,09:05 b,c,09:10 a,c,09:50 c,d,10:15 d,e,10:20 c,e,12:30",
    ),
  );
  const cut = async (span: string) => {
    await page.getByTestId("slice").fill(span);
    await page.keyboard.press("Enter");
  };
  const menu = page.getByTestId("network-choice").locator("option");
  const slices = ["all 3 together, as layers", "09:00", "10:00", "12:00"];
  await cut("soon");
  await expect(page.getByRole("alert")).toContainText('"soon"');
  await cut("1h");
  await expect(menu).toHaveText(slices);
  await expect(page).toHaveURL(/slice=1h.*layers=all&relax-limit=1/);
  const { bits } = await settled(page);
  await page.reload();
  await expect(menu).toHaveText(slices);
  const link = await sharedLink(page);
  await cut("");
  await expect(menu).toHaveCount(0);
  await page.goto(link);
  await expect(menu).toHaveText(slices);
  expect((await settled(page)).bits).toBe(bits);
});
