import { expect, type Page } from "@playwright/test";
import { LINKS, NODES } from "./files.ts";
import { atEta, csv, deleteFirstNode, open, settled, test, type, visit } from "./page.ts";

const titles = (page: Page) => page.getByTestId("module").locator(".name");

async function rename(page: Page, title: string, name: string, box = "Name") {
  await titles(page).getByText(title, { exact: true }).click();
  await type(page, box, name);
  await page.getByRole("button", { name: "Back to modules" }).click();
}

test("naming a merged module keeps the names of its parts, which can be edited too", async ({
  page,
}) => {
  await visit(page, "example=karate");
  await open(page, [LINKS]);
  await rename(page, "around 3", "A");
  await rename(page, "around 4", "B");
  const apart = page.url();
  const merged = `${apart}&markov-time=9`;
  await page.goto(merged);
  await rename(page, "A + B", "Everyone");
  await expect(titles(page)).toHaveText(["Everyone"]);
  await page.goto(apart);
  await expect(titles(page)).toHaveText(["A", "B"]);
  await page.goto(merged);
  await rename(page, "Everyone", "C", "Part 2");
  await rename(page, "Everyone", "");
  await expect(titles(page)).toHaveText(["A + C"]);
  await page.goto(apart);
  await expect(titles(page)).toHaveText(["A", "C"]);
});

test("two tabs that name modules of the same data keep both names", async ({ page, context }) => {
  await visit(page, "example=karate");
  await open(page, [LINKS]);
  const other = await context.newPage();
  await other.goto(page.url());
  await settled(other);
  await rename(page, "around 3", "A");
  await rename(other, "around 4", "B");
  for (const each of [page, other]) await expect(titles(each)).toHaveText(["A", "B"]);
  await page.reload();
  await expect(titles(page)).toHaveText(["A", "B"]);
});

test("names stay on a drawing's nodes when another tab removes a node", async ({
  page,
  context,
}) => {
  const removeFirst = async (left: number) => {
    await deleteFirstNode(page);
    await expect(page.getByTestId("drawn")).toContainText(`${left} nodes`);
    await settled(page);
  };
  await visit(page, "example=karate");
  const clique = (ids: string) =>
    [...ids].flatMap((a, at) => [...ids.slice(at + 1)].map((b) => `${a},${b}`)).join(" ");
  await open(page, [csv("cliques.csv", `source,target ${clique("abcdef")} ${clique("ghi")} f,g`)]);
  await rename(page, "g", "Small");
  await page.goto(`${page.url()}&draw=1`);
  // Keys do nothing until the drawing has opened.
  await expect(page.getByTestId("drawn")).toContainText("9 nodes");
  await settled(page);
  await removeFirst(8);
  const other = await context.newPage();
  await other.goto(page.url());
  await settled(other);
  for (const left of [7, 6]) await removeFirst(left);
  await expect(other.getByTestId("drawn")).toContainText("6 nodes");
  for (const each of [page, other]) await expect(titles(each)).toHaveText(["f", "Small"]);
});

test("an example's names stay when a table is added to it", async ({ page }) => {
  await visit(page, "example=karate");
  await atEta(page, 0);
  await rename(page, await titles(page).first().innerText(), "Mine");
  await open(page, [NODES]);
  await expect(page).toHaveURL(/files=/);
  await expect(titles(page).first()).toHaveText("Mine");
});
