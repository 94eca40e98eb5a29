// Once the search has settled, the address alone decides the partition, the colours and the places.
import { createHash } from "node:crypto";
import { expect, type Page } from "@playwright/test";
import { shuffler } from "d3-array";
import { randomLcg } from "d3-random";
import { exported, file, stored } from "./files.ts";
import {
  beatOptimizer,
  lookAt,
  open,
  reference,
  settled,
  test,
  type,
  unfold,
  visit,
} from "./page.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const digest = (text: string) => createHash("sha1").update(text).digest("hex");

/** The SVG has every node's place, colour and shape, and `.tree` its module at each level. */
async function everything(page: Page) {
  await expect(page.getByTestId("eta-slider")).toBeVisible();
  await expect(page.getByText(/changes? along η/)).toBeAttached();
  await expect(page.getByTestId("network")).toHaveAttribute("data-state", "settled");
  const all = (selector: string) =>
    page.locator(selector).evaluateAll((each) => each.map(({ outerHTML }) => outerHTML).join());
  return {
    svg: digest((await exported(page, "SVG")).text),
    tree: digest((await exported(page, ".tree")).text),
    breakpoints: digest(await all("[data-testid=breakpoint]")),
    lengths: await all("[data-bits]"),
    layout: await page.getByTestId("network").getAttribute("data-layout"),
    address: page.url(),
  };
}

async function expectSameAfterReload(page: Page, route = "") {
  const before = await everything(page);
  await page.reload();
  expect(await everything(page), route).toEqual(before);
}

async function unfoldSize(page: Page) {
  await expect(page.locator(".module-size")).toBeVisible();
  if (await button(page, "Module size…").isVisible()) await button(page, "Module size…").click();
}

async function setSize(page: Page, size: number) {
  await unfoldSize(page);
  await type(page, "Markov time", String(size));
}

async function toggleHierarchy(page: Page) {
  await unfoldSize(page);
  await page.getByRole("switch", { name: "Hierarchy" }).click();
}

async function view(page: Page, role: "radio" | "checkbox" | "button", name: string | RegExp) {
  await button(page, "View").click();
  await page.getByRole(role, { name }).click();
  await page.keyboard.press("Escape");
}

/** Each step is taken at once, so that most come while a path is still filling. */
function steps(page: Page, random: () => number) {
  const oneOf = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const pickAny = async (testId: string) => {
    const menu = page.getByTestId(testId);
    await menu.selectOption({
      index: Math.floor(random() * (await menu.locator("option").count())),
    });
  };
  return {
    eta: () => type(page, "η", oneOf(["0", "0.3", "0.8", "1.5", "3", "inf"])),
    async drag() {
      const { x, y, width, height } = await page.getByTestId("eta-slider").boundingBox();
      await page.mouse.move(x + random() * width, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + random() * width, y + height / 2, { steps: 6 });
      await page.mouse.up();
    },
    size: () => setSize(page, oneOf([0.5, 0.7, 1, 2, 4])),
    hierarchy: () => toggleHierarchy(page),
    attribute: () => pickAny("attribute"),
    async flow() {
      if (!(await page.getByTestId("flow").isVisible())) await unfold(page, "Settings");
      await page.getByTestId("flow").selectOption(oneOf(["undirected", "teleport"]));
    },
    layout: () => view(page, "radio", oneOf([/^Stay/, /^Gather/])),
    colour: () => view(page, "radio", oneOf([/^Module/, /^Change/])),
    async otherTab() {
      await button(page, "Walk").click();
      await button(page, "Explore").click();
    },
    async backAndForward() {
      await page.goBack();
      await page.goForward();
    },
    wait: () => settled(page),
  };
}

for (const [seed, example] of ["les-miserables", "countries", "worm", "grid"].entries()) {
  test(`a random route through every control of ${example} ends where a reload does`, async ({
    page,
  }) => {
    const random = randomLcg(seed + 1);
    const all = Object.entries(steps(page, random));
    await page.goto(`./#example=${example}&with=none`);
    await type(page, "η", "0.5");
    const route = shuffler(random)([...all, ...all.filter(([name]) => name === "size")]);
    for (const [, step] of route) await step();
    await expectSameAfterReload(page, route.map(([name]) => name).join());
  });
}

test("a window of another shape has the nodes in the same places", async ({ page }) => {
  await visit(page, "example=les-miserables&eta=1");
  const wide = await everything(page);
  await page.setViewportSize({ width: 700, height: 1000 });
  await page.reload();
  expect((await everything(page)).svg).toBe(wide.svg);
});

test("an example's own comparison stays closed after a reload, but the next opens its own", async ({
  page,
}) => {
  await visit(page, "example=cliques");
  await page.getByRole("complementary").getByRole("button", { name: /Back/ }).click();
  await expect(page.getByTestId("answer")).toHaveCount(0);
  await page.reload();
  await settled(page);
  await expect(page.getByTestId("answer")).toHaveCount(0);
  await page.getByTestId("example").selectOption("loops");
  await expect(page.getByTestId("answer")).toHaveCount(2);
});

test("a comparison with its differences picked out outlasts a reload and a workspace", async ({
  page,
}) => {
  const picked = page.getByRole("checkbox", { name: /Pick out/ });
  await visit(page, "example=karate&with=louvain");
  await picked.check();
  await page.reload();
  await expect(picked).toBeChecked();
  const { name, bytes } = await exported(page, "Workspace file");
  await visit(page, "example=four-shapes");
  await open(page, file(name, bytes));
  await expect(picked).toBeChecked();
});

test("of two trees that tie, every route shows the same, so a name stays with its nodes", async ({
  page,
}) => {
  await visit(page, "example=les-miserables&eta=0.6");
  await setSize(page, 0.7);
  await toggleHierarchy(page);
  await expect(page).toHaveURL(/multilevel=1/);
  await settled(page);
  await type(page, "η", "1.5");
  await expectSameAfterReload(page);
});

test("the user's own partition has the same colours after a reload", async ({ page }) => {
  await visit(page, "example=les-miserables&eta=0");
  // At this size the largest module does not have the first colour.
  await setSize(page, 2);
  await expect(page).toHaveURL(/markov-time=2/);
  await settled(page);
  await beatOptimizer(page);
  await button(page, "Merge all").click();
  await expect(page).toHaveURL(/own=/);
  await expectSameAfterReload(page);
});

test("an own partition that beat the optimizer leaves no trace once it is changed", async ({
  page,
}) => {
  await visit(page, "example=grid&with=none&eta=0.4");
  const { text } = await exported(page, ".clu");
  const rows = text.split("\n").filter((row) => /^\d/.test(row));
  const modules = rows.map((row) => row.split(" ").map(Number)).sort((a, b) => a[0] - b[0]);
  const own = `1.${modules.map(([, module]) => module.toString(36)).join("")}`;
  await page.goto(`./#example=grid&effort=quick&seed=3&eta=0.4&edit=1&own=${own}`);
  await expect(page.getByTestId("verdict")).toContainText("You beat the optimizer");
  const beaten = await page.getByTestId("best-length").getAttribute("data-bits");
  await button(page, "Merge all").click();
  await expect(page.getByTestId("best-length")).not.toHaveAttribute("data-bits", beaten);
  await expectSameAfterReload(page);
});

test("a large network has one list of moved nodes, and one place for each", async ({ page }) => {
  test.slow();
  const files = reference("datasets/lastfm-asia/edges.csv", "datasets/lastfm-asia/nodes.csv");
  const moved = async () => {
    await settled(page, 1);
    await lookAt(page, "Moved");
    await expect(page.getByTestId("moved-page")).toContainText("nodes moved from η 0 to 1");
    return (await exported(page, "Moved nodes")).text;
  };
  await visit(page, "example=karate&eta=3");
  await page.getByTestId("open").setInputFiles(files);
  await stored(page, 1);
  await setSize(page, 1.73);
  await expect(page).toHaveURL(/markov-time=1.73/);
  for (const eta of ["0", "0.4", "1"]) await type(page, "η", eta);
  const before = await moved();
  await expectSameAfterReload(page);
  expect(await moved()).toBe(before);

  await toggleHierarchy(page);
  await expect(page).toHaveURL(/multilevel=1/);
  await view(page, "radio", /^Stay/);
  await view(page, "button", "Regroup");
  await view(page, "checkbox", "Map of modules");
  await expectSameAfterReload(page);
});

test("a workspace keeps the layout, what colour shows, and the colours", async ({ page }) => {
  const drawn = async () => {
    const { svg, layout } = await everything(page);
    return { svg, layout };
  };
  for (const colour of ["module", "label", "change"]) {
    await visit(page, `example=karate&layout=modules&eta=1.3&pinned=3&colour=${colour}`);
    await setSize(page, 0.5);
    await expect(page).toHaveURL(/markov-time=0.5/);
    const before = await drawn();
    const { name, bytes } = await exported(page, "Workspace file");
    await visit(page, "example=four-shapes&layout=links&colour=margin");
    await open(page, file(name, bytes));
    await expect(page).toHaveURL(/files=/);
    expect(await drawn()).toEqual(before);
  }
});

test("labels keep their shapes through the edits of a drawing, and through a reload", async ({
  page,
}) => {
  const shapes = () =>
    page
      .getByRole("group", { name: "Label to paint with" })
      .locator("button:has(svg)")
      .evaluateAll((labels) => labels.map((label) => label.innerHTML));
  await visit(page, "example=karate&draw=1");
  await expect.poll(shapes).toHaveLength(2);
  const first = await shapes();
  await button(page, "New label").click();
  // It comes first by name, and would take the first label's shape.
  await page.getByRole("textbox", { name: "New label" }).fill("A guest");
  await page.keyboard.press("Enter");
  await button(page, "Add").click();
  const { x, y } = await page.locator(".drawing .network-view").boundingBox();
  const entries = await page.evaluate(() => history.length);
  await page.mouse.click(x + 30, y + 60);
  await page.mouse.click(x + 30, y + 120);
  await expect(page.getByTestId("drawn")).toContainText("36 nodes");
  const before = { shapes: await shapes(), ...(await everything(page)) };
  expect(before.shapes.slice(0, 2)).toEqual(first);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  const after = await everything(page);
  expect((await shapes()).sort()).toEqual(before.shapes.sort());
  expect(after.svg).toBe(before.svg);
});
