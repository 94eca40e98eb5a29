import { expect } from "@playwright/test";
import { drop, LINKS, NODES } from "./files.ts";
import { atEta, csv, open, settled, test, visit } from "./page.ts";

test.beforeEach(({ page }) => visit(page, "example=karate"));

for (const [order, batches] of Object.entries({
  "links and nodes together": [[LINKS, NODES]],
  "nodes and links together": [[NODES, LINKS]],
  "links, then nodes": [[LINKS], [NODES]],
  "nodes, then links": [[NODES], [LINKS]],
})) {
  test(`two triangles open as ${order}`, async ({ page }) => {
    for (const files of batches) await open(page, files);
    await expect(page.getByTestId("attribute")).toHaveValue("side");
    expect((await atEta(page, 1)).bits).toBeCloseTo(2.813344424851, 10);
    expect((await atEta(page, 2)).bits).toBeCloseTo(2.822126786023, 10);
  });
}

test("dropped links with no table are partitioned, and the page says what η needs", async ({
  page,
}) => {
  await drop(page, "body", LINKS.name, LINKS.buffer);
  await expect(page.getByTestId("sentence")).toContainText("η needs labels");
  expect((await settled(page)).bits).toBeCloseTo(2.320730356834, 10);
});

test("a later link file joins the earlier ones only if the user says so", async ({ page }) => {
  await open(page, [LINKS, NODES]);
  await open(page, [csv("ring.csv", "source,target 1,2 2,3 3,4 4,5 5,6 6,1")]);
  await expect(page.getByTestId("attribute")).toHaveValue("");
  await page.getByRole("button", { name: "keep them together" }).click();
  await expect(page.getByTestId("network-choice")).toHaveValue("ring");
  await expect(page.getByTestId("attribute")).toHaveValue("side");
});

test("a bad file is named with its line and cause, and the network stays", async ({ page }) => {
  const before = await settled(page);
  const after = await open(page, [csv("bad.csv", "source,target,weight a,b,1 b,c,-3 c,a,1")]);
  await expect(page.getByRole("alert")).toContainText(/bad\.csv, line 3.*-3/);
  expect(after).toEqual(before);
  await expect(page.getByTestId("example")).toHaveValue("karate");
});

for (const [cells, sentence] of [
  ["1,a 2,a 3,a 4,a 5,a 6,a", "every node on the walk has the same label"],
  ["1,a 2,a 3,a 4,b 5,b 6,b", "the links alone give one label in each module"],
  ["1,a 2,b 3,c 4,d 5,e 6,f", "different on almost every node"],
]) {
  test(`the page explains when ${sentence}`, async ({ page }) => {
    await open(page, [LINKS, csv("nodes.csv", `id,side ${cells}`)]);
    await expect(page.getByTestId("sentence")).toContainText(sentence);
  });
}
