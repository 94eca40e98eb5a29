import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { atEta, csv, open, picture, settled, test, type, visit } from "./page.ts";

const canvas = (page: Page) => page.getByTestId("network");
const tooltip = (page: Page) => page.getByTestId("network-tooltip");

async function atRest(page: Page) {
  await settled(page);
  await expect(canvas(page)).toHaveAttribute("data-state", "settled");
  return picture(page);
}

async function choose(page: Page, option: string) {
  await page.getByRole("button", { name: "View" }).click();
  await page.getByRole("radio", { name: option, exact: true }).check();
  await page.keyboard.press("Escape");
  return atRest(page);
}

/** How many pixels of a canvas have just this colour, or without one, any colour. */
function pixels(page: Page, testId: string, colour?: number[]) {
  return page.getByTestId(testId).evaluate((element: HTMLCanvasElement, wanted) => {
    if (element.width === 0) return 0;
    const { data = [] } =
      element.getContext("2d")?.getImageData(0, 0, element.width, element.height) ?? {};
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (
        data[at + 3] > (wanted ? 200 : 0) &&
        (wanted ?? []).every((value, by) => data[at + by] === value)
      )
        count++;
    }
    return count;
  }, colour);
}

/** The SVG that Export saves. */
async function exportedSvg(page: Page) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: "SVG" }).click();
  const svg = readFileSync(await (await download).path(), "utf8");
  await page.keyboard.press("Escape");
  return svg;
}

/** Rings of ten nodes. In each, seven nodes have one label and three another. */
function rings(nodes: number) {
  const each = Array.from({ length: nodes }, (_, node) => node);
  const links = each.flatMap((node) =>
    [1, 3].map((by) => `n${node},n${node - (node % 10) + ((node + by) % 10)}`),
  );
  const labels = each.map((node) => `n${node},${node % 10 < 7 ? "most" : "few"}`);
  return [
    csv("links.csv", `source,target ${links.join(" ")}`),
    csv("nodes.csv", `id,kind ${labels.join(" ")}`),
  ];
}

const [BLUE, ORANGE, MOVED] = [
  [63, 144, 218],
  [255, 169, 14],
  [231, 99, 0],
];

for (const example of ["les-miserables", "worm", "counties"]) {
  test(`${example} gathers the same way on the way back, and marks the nodes that moved`, async ({
    page,
  }) => {
    await visit(page, `example=${example}&layout=modules&eta=0`);
    const first = await atRest(page);
    expect(await pixels(page, "network-marks")).toBe(0);
    await atEta(page, 2);
    expect((await atRest(page)) === first).toBe(false);
    expect(await pixels(page, "network-marks")).toBeGreaterThan(0);
    await atEta(page, 0);
    expect((await atRest(page)) === first).toBe(true);
  });
}

test("the menu sets the layout and the colours, in the address and in exports", async ({
  page,
}) => {
  await visit(page, "example=les-miserables&eta=0");
  await expect(canvas(page)).toHaveAttribute("data-layout", "modules");
  const gathered = await exportedSvg(page);
  await choose(page, "Stay still");
  await expect(canvas(page)).toHaveAttribute("data-layout", "links");
  expect(await exportedSvg(page)).not.toBe(gathered);
  await choose(page, "Label");
  expect(await pixels(page, "network", [189, 31, 1])).toBe(0);
  expect(await pixels(page, "network", BLUE)).toBeGreaterThan(100);
  expect(await exportedSvg(page)).toContain("Colour and shape show gender");
  await choose(page, "Change");
  expect(await pixels(page, "network", MOVED)).toBe(0);
  await atEta(page, 1);
  const changed = await atRest(page);
  expect(await pixels(page, "network", MOVED)).toBeGreaterThan(100);
  expect(page.url()).toMatch(/layout=links.*colour=change/);
  await page.reload();
  expect((await atRest(page)) === changed).toBe(true);
  await page.getByRole("button", { name: "View" }).click();
  expect(await seriousFindings(page)).toEqual([]);
});

test("a layout that does not exist is named in a note", async ({ page }) => {
  await visit(page, "layout=spiral");
  await expect(page.getByTestId("notice")).toContainText(/layout must be.*"spiral"/);
});

test("a click on the legend picks out a label, and a long label is cut short", async ({ page }) => {
  await visit(page, "colour=label");
  const long = "x".repeat(500);
  await open(page, [
    csv("links.csv", "source,target a,b b,c c,d"),
    csv("nodes.csv", `id,kind a,short b,short c,${long} d,${long}`),
  ]);
  const all = await atRest(page);
  const entry = page.getByRole("list", { name: "show kind" }).getByRole("button").last();
  await expect(entry).toHaveText(`${"x".repeat(39)}…`);
  await entry.click();
  await atRest(page);
  expect(await pixels(page, "network", BLUE)).toBe(0);
  expect(await pixels(page, "network", ORANGE)).toBeGreaterThan(100);
  await entry.click();
  expect((await atRest(page)) === all).toBe(true);
});

for (const worker of [true, false]) {
  test(`the map's discs show their labels, ${worker ? "with" : "without"} OffscreenCanvas`, async ({
    page,
  }) => {
    if (!worker) await page.addInitScript("delete window.OffscreenCanvas");
    await visit(page, "example=four-shapes&colour=label");
    await open(page, rings(4100));
    await atRest(page);
    await expect(canvas(page)).toHaveAttribute("data-shows", "modules");
    const [few, most] = [
      await pixels(page, "network", BLUE),
      await pixels(page, "network", ORANGE),
    ];
    expect(few / (few + most)).toBeGreaterThan(0.15);
    expect(few / (few + most)).toBeLessThan(0.35);
  });
}

test("Find selects a node, and M or a click beside the node opens its module", async ({ page }) => {
  await visit(page, "example=four-shapes&layout=modules");
  await atRest(page);
  const search = page.getByRole("combobox", { name: "Find a node" });
  await search.fill("K");
  await search.press("Enter");
  await expect(page.getByRole("heading", { name: "Why is node K here?" })).toBeVisible();
  await atRest(page);
  const [view, opened] = [page.getByRole("application"), page.locator(".panel[data-page=module]")];
  await view.press("m");
  await expect(opened).toBeVisible();
  await view.press("Escape");
  await expect(opened).toBeHidden();
  await expect(tooltip(page)).toBeHidden();
  await atRest(page);
  const { width = 0, height = 0 } = (await view.boundingBox()) ?? {};
  await view.click({ position: { x: width / 2, y: height / 2 + 35 } });
  await expect(opened).toBeVisible();
});

test("a found node's tooltip goes with its selection, and with its data", async ({ page }) => {
  await visit(page, "example=les-miserables");
  const search = page.getByRole("combobox", { name: "Find a node" });
  for (const leave of [
    () => page.getByRole("button", { name: "Select nothing" }).click(),
    () => page.getByTestId("example").selectOption("four-shapes"),
  ]) {
    await search.fill("Gavroche");
    await search.press("Enter");
    await expect(tooltip(page)).toContainText("Gavroche");
    await leave();
    await expect(tooltip(page)).toBeHidden();
  }
  await expect(page.getByRole("application")).toHaveAccessibleName(/^Network of 14 nodes/);
});

test("an open tooltip takes its node's new colour", async ({ page }) => {
  const glyph = tooltip(page).locator("svg");
  await visit(page, "example=les-miserables&eta=0&colour=label");
  await atRest(page);
  await page.getByRole("application").press("n");
  await page.getByRole("application").press("n");
  const byLabel = await glyph.getAttribute("fill");
  await page.goto("./#example=les-miserables&eta=0&colour=change");
  await expect(glyph).not.toHaveAttribute("fill", byLabel);
});

test("a module keeps its colour when module size changes", async ({ page }) => {
  const colourOfValjean = async () => {
    await atRest(page);
    await page.getByRole("application").press("n");
    await expect(tooltip(page)).toContainText("Valjean");
    const fill = await tooltip(page).locator("svg").getAttribute("fill");
    await page.getByRole("application").press("Escape");
    return fill;
  };
  await visit(page, "example=les-miserables&eta=0&markov-time=2");
  const alone = await colourOfValjean();
  await page.goto("about:blank");
  await visit(page, "example=les-miserables&eta=0");
  const before = await colourOfValjean();
  expect(before).not.toBe(alone);
  const { modules } = await settled(page);
  await page.getByRole("button", { name: "Module size…" }).click();
  await type(page, "Markov time", "2");
  await expect(page.getByTestId("codelength")).not.toHaveAttribute("data-modules", String(modules));
  expect(await colourOfValjean()).toBe(before);
});
