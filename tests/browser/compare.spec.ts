import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { exported, printed, table } from "./charts.ts";
import { csv, open, reference, settled, test, type, visit } from "./page.ts";

const FIGURES = ["entropies", "matrix", "pairs", "price", "side-by-side", "alluvial", "shuffles"];
const LINKS = "source,target 1,2 1,3 2,3 3,4 4,5 4,6 5,6";

const finished = (page: Page) =>
  expect(page.getByTestId("compare")).toHaveAttribute("data-state", "done");

async function compare(page: Page, files: Parameters<typeof open>[1]) {
  await visit(page, "example=karate&shuffles=19");
  await open(page, files);
  await page.getByRole("button", { name: "Compare", exact: true }).click();
  await finished(page);
}

test("the page's tables are those of the command line", async ({ page }) => {
  const files = reference("datasets/lazega/cowork.csv", "datasets/lazega/nodes.csv");
  await page.goto("./#example=karate&shuffles=19&compare=gender,office");
  await settled(page);
  await open(page, files);
  await page.getByTestId("attribute").selectOption("office");
  await page.getByRole("button", { name: "Compare", exact: true }).click();
  await expect(page.getByTestId("shuffles")).toContainText("“office” is related to the links");
  const both = ["--attribute", "gender", "--attribute", "office"];
  const command = (name: string, attributes = both) =>
    printed("compare", ...files, ...attributes, "--shuffles", "19", "--table", name);
  expect(await table(page, "entropies")).toEqual(command("entropies"));
  expect(await table(page, "pairs")).toEqual(command("agreement"));
  expect(await table(page, "alluvial")).toEqual(command("alluvial", both.slice(2)));
  expect(await table(page, "shuffles")).toMatchObject(command("band", both.slice(2)));
});

test("the keyboard reads a chart's values, and Enter opens that network, attribute and η", async ({
  page,
}) => {
  await compare(page, [
    csv("first.csv", "source,target 1,2 2,3 3,4 4,5 5,6"),
    csv("second.csv", LINKS),
    csv("nodes.csv", "id,side,kind 1,x,a 2,y,a 3,x,b 4,y,b 5,x,b 6,y,b"),
  ]);
  await page.keyboard.press("Tab");
  await page.getByRole("button", { name: /^The terms of L along η for second: kind/ }).focus();
  await expect(page.locator(".chart-tip")).toContainText(/^η 0 to .*2 modules/);
  await page.keyboard.press("End");
  await expect(page.locator(".chart-tip")).toContainText(/to ∞, 3 modules label mixing 0.000 bits/);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/network=second&attribute=kind&eta=1\.\d+&shuffles=19$/);
  expect(await settled(page)).toMatchObject({ modules: 3, bits: expect.closeTo(2.822126786, 8) });
  await page.goBack();
  await finished(page);
});

test("a click on a cell of the matrix opens its partition at the η chosen", async ({ page }) => {
  await page.goto("./#example=karate&tab=compare&shuffles=19");
  await finished(page);
  await type(page, "η of the matrix", "2.5");
  await expect(page).toHaveURL(/matrix-eta=2.5/);
  await page.reload();
  await finished(page);
  const cell = page.getByTestId("matrix").locator(".chart-drawing").last().locator("rect").nth(1);
  await cell.hover({ force: true });
  await expect(page.locator(".chart-tip")).toContainText("labels of club and modules by club");
  await cell.click({ force: true });
  await settled(page, 2.5);
});

test("every figure exports, and users' text stays text", async ({ page }) => {
  const name = "=1+<b>&\u0001";
  await compare(page, [
    csv("links.csv", LINKS),
    csv("nodes.csv", `id,${name} 1,a 2,a 3,b 4,b 5,b 6,b`),
  ]);
  await expect(page.getByTestId("shuffles")).toContainText("There is no evidence");
  for (const figure of FIGURES) {
    const svg = readFileSync(await exported(page, figure, "SVG"), "utf8");
    const text = await page.evaluate((svg) => {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      return picture.querySelector("parsererror, b")
        ? "broken"
        : picture.documentElement.textContent;
    }, svg);
    expect(text, figure).toContain("=1+<");
    expect(svg, figure).not.toMatch(/var\(|class=/);
    expect((await table(page, figure)).length, figure).toBeGreaterThan(1);
  }
  expect((await table(page, "price"))[0].attribute).toBe(`'${name}`);
  const png = readFileSync(await exported(page, "price", "PNG"));
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(2000);
});

test("attributes that group nothing are left out, with the reason", async ({ page }) => {
  const nodes = "id,tag,same 1,a,x 2,b,x 3,c,x 4,d,x 5,e,x 6,f,x";
  await compare(page, [csv("links.csv", LINKS), csv("nodes.csv", nodes)]);
  await expect(page.getByTestId("compare")).toContainText(/no attribute to compare.*tag, same/);
});

test("the shuffle test says why it has no curves yet, in place of empty axes", async ({ page }) => {
  await page.goto("./#example=counties&tab=compare");
  const figure = page.getByTestId("shuffles");
  await expect(figure).toContainText("starts by itself when the charts above are finished");
  await expect(figure.locator(".chart-drawing")).toHaveCount(0);
  await figure.getByRole("button", { name: "Stop" }).click();
  await expect(figure).toContainText("Press “Run the test”");
});

test("other data can be chosen while a comparison runs", async ({ page }) => {
  await page.goto("./#example=school&tab=compare");
  await expect(page.getByTestId("entropies")).toContainText("searching…");
  await page.getByTestId("example").selectOption("planted");
  await expect(page.getByTestId("entropies")).toContainText("group (planted)");
});

for (const [colorScheme, fragment, last] of [
  ["light", "example=planted&nodes=40&tab=compare&shuffles=19", "p = "],
  ["dark", "tab=detectability&trial-nodes=20&trials=2", "42 of 42 networks"],
] as const) {
  test(`finished charts fit a phone and pass axe: ${fragment}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 844 });
    await page.goto(`./#${fragment}`);
    await expect(page.getByRole("main")).toContainText(last);
    await page.locator(".chart-panel button").first().press("End");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await seriousFindings(page)).toEqual([]);
  });
}
