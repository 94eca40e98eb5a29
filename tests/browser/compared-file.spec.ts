// A file of modules that was opened for "Compare with" is not lost.
import { expect, type Page } from "@playwright/test";
import { LINKS, NODES, sharedLink, stored } from "./files.ts";
import { ask, csv, open, test, visit } from "./page.ts";

const MINE = csv("mine: a&b.csv", "id,module 1,a 2,a 3,b 4,b 5,c 6,c");
const YOURS = csv("yours.csv", "id,module 1,a 2,b 3,c 4,d 5,d 6,d");
const other = (page: Page) => page.getByTestId("answer").last();

async function compare(page: Page, file: typeof MINE) {
  await page.getByTestId("open-partition").setInputFiles(file);
  await expect(other(page)).toContainText(file.name);
}

test("it outlasts a reload and Back, and opens in another tab and from a link", async ({
  page,
  browser,
}) => {
  await visit(page, "example=karate");
  await open(page, [LINKS, NODES]);
  await ask(page, "Louvain");
  await compare(page, MINE);
  await compare(page, YOURS);
  await stored(page, 1);
  await page.reload();
  await expect(other(page)).toContainText("yours.csv: 4 modules");
  await page.goBack();
  await expect(other(page)).toContainText("mine: a&b.csv: 3 modules");

  const [address, link] = [page.url(), await sharedLink(page)];
  const stranger = await browser.newContext({ serviceWorkers: "block" });
  for (const [context, url] of [
    [page.context(), address],
    [stranger, link],
  ] as const) {
    const tab = await context.newPage();
    await tab.goto(url);
    await expect(other(tab)).toContainText("mine: a&b.csv: 3 modules");
    await tab.close();
  }
  await stranger.close();

  await page.getByLabel("Compare with").selectOption("louvain");
  await page.reload();
  await page.getByLabel("Compare with").selectOption({ label: "yours.csv" });
  await expect(other(page)).toContainText("yours.csv: 4 modules");
});

test("other nodes do not get it, and the page says why it is not shown", async ({ page }) => {
  await visit(page, "example=karate");
  await open(page, [LINKS]);
  await ask(page, "Louvain");
  await compare(page, YOURS);
  const address = page.url();
  const panel = page.getByTestId("answers-page");
  for (const [from, to, reason] of [
    // It has six nodes too.
    [/files=[^&]*/, "example=two-triangles", "yours.csv was opened for a network with other nodes"],
    [/:1\.\d/, ":1.", "copy of yours.csv is damaged"],
    [/with=[^&]*/, "with=file", "does not contain the file of modules"],
  ] as const) {
    await page.goto(address.replace(from, to));
    await expect(panel).toContainText(reason);
    await expect(other(page)).toContainText("Louvain");
    expect(await sharedLink(page)).not.toContain("yours");
  }
});

test("one that is too large for the address stays with the tab, which says so", async ({
  page,
}) => {
  // With more than 1,295 modules, each node takes three characters.
  const nodes = [...Array(11_000).keys()];
  const pairs = nodes.filter((node) => node % 2).map((node) => `${node - 1},${node}`);
  await visit(page, "example=karate");
  await open(page, [csv("pairs.csv", `source,target ${pairs.join(" ")}`)]);
  await expect(page).toHaveURL(/files=pairs/);
  await page.goto(`${page.url()}&with=eta-0`);
  await compare(page, csv("big.csv", `id,module ${nodes.map((n) => `${n},${n >> 2}`).join(" ")}`));
  await expect(page.getByTestId("answers-page")).toContainText("too large for the address");
  expect(page.url().length).toBeLessThan(300);
  await stored(page, 1);
  await page.reload();
  await expect(other(page)).toContainText("big.csv: 2,750 modules");
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await expect(tab.getByTestId("answers-page")).toContainText("this browser tab has no copy");
});
