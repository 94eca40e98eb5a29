import { expect, type Page } from "@playwright/test";
import { BITS, exported, file, LINKS, NODES } from "./files.ts";
import { atEta, open, test, visit } from "./page.ts";

const rows = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
const column = (text: string, name: string) => {
  const [header, ...rest] = rows(text);
  return rest.map((cells) => cells[header.indexOf(name)]);
};

/** The names of a document's elements, and all its text and attribute values. */
function parsed(page: Page, xml: string) {
  return page.evaluate((xml) => {
    const elements = [...new DOMParser().parseFromString(xml, "text/xml").querySelectorAll("*")];
    const texts = elements.flatMap((each) => [
      each.textContent,
      ...[...each.attributes].map((a) => a.value),
    ]);
    return { tags: elements.map((each) => each.localName), texts };
  }, xml);
}

test("tables, networks and Infomap's files hold the partition on screen", async ({ page }) => {
  await visit(page, "example=karate");
  await open(page, [LINKS, NODES]);
  await atEta(page, 2);
  const modules = ["2", "2", "3", "1", "1", "1"];
  const nodes = await exported(page, "Nodes at this η");
  expect(nodes.name).toBe("links-nodes-eta-2.csv");
  expect(column(nodes.text, "module")).toEqual(modules);

  const path = (await exported(page, "Path")).text;
  expect(column(path, "modules")).toEqual(["2", "3"]);
  expect(column(path, "total_from").map(Number)).toEqual(
    [BITS[0], BITS[2]].map((bits) => expect.closeTo(bits, 10)),
  );
  const along = rows((await exported(page, "Nodes at every segment")).text).slice(1);
  expect(along.map((cells) => cells.slice(2).join(""))).toEqual([
    "12",
    "12",
    "13",
    "21",
    "21",
    "21",
  ]);

  const data = async (entry: string) =>
    (await exported(page, entry)).text
      .split("\n")
      .filter((line) => /^\d/.test(line))
      .map((line) => line.split(" "));
  expect((await data(".clu")).sort().map((cells) => cells[1])).toEqual(modules);
  expect((await data(".tree")).map((cells) => cells[0][0]).join("")).toBe("111223");
  expect(await data(".net")).toHaveLength(6 + 7);
  const links = await exported(page, "Link list");
  expect([links.name, links.text.match(/^\d+ \d+/gm).length]).toEqual(["links-links.txt", 7]);

  const { positions } = JSON.parse((await exported(page, "Workspace file")).text).view;
  const gexf = await exported(page, "GEXF");
  const places = [...gexf.text.matchAll(/position x="([^"]+)" y="([^"]+)"/g)];
  expect(places.map(([, x, y]) => [+x, -y])).toEqual(
    positions.map((xy) => xy.map((each) => expect.closeTo(each, 2))),
  );
  const colours = gexf.text.match(/color r="\d+" g="\d+" b="\d+"/g);
  expect(colours.map((each) => colours.indexOf(each))).toEqual([0, 0, 2, 3, 3, 3]);
  for (const { name, bytes } of [gexf, await exported(page, "GraphML")]) {
    await open(page, [file(name, bytes)]);
    await expect(page).toHaveURL(new RegExp(`files=${name}`));
    await expect(page.getByTestId("attribute")).toContainText(/side.*module.*flow/);
    expect((await atEta(page, 1)).bits).toBeCloseTo(BITS[1], 10);
  }
});

test("pictures have the legend, the attribute and η", async ({ page }) => {
  await visit(page, "example=karate&eta=0.7");
  const { texts } = await parsed(page, (await exported(page, "SVG")).text);
  expect(texts).toEqual(
    expect.arrayContaining([expect.stringContaining("by club, η = 0.7"), "Mr. Hi", "Officer"]),
  );
  const png = await exported(page, "PNG");
  expect([png.name, png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)]).toEqual([
    "Karate-club-eta-0.7.png",
    "PNG",
    3600,
  ]);
});

test("markup and formulas stay text in the page and in every file", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await visit(page, "example=karate");
  const links = `who,whom\n${markup},=1+1\n=1+1,c\nc,${markup}`;
  await page
    .getByTestId("open")
    .setInputFiles([
      file(`${markup}.csv`, links),
      file("nodes.csv", `id,${markup}\n${markup},=1+1\n=1+1,=1+1\nc,${markup}`),
    ]);
  await page.getByRole("button", { name: "Set columns" }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("cell", { name: markup })).toHaveCount(2);
  await expect(page.locator("img")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("attribute")).toHaveValue(markup);
  await atEta(page, 1);
  await expect(page.locator("img")).toHaveCount(0);
  for (const entry of ["SVG", "GraphML", "GEXF"]) {
    const { name, text } = await exported(page, entry);
    const { tags, texts } = await parsed(page, text);
    expect(name).toMatch(/^[\w.-]+$/);
    expect(tags.filter((tag) => ["img", "parsererror"].includes(tag))).toEqual([]);
    expect(texts).toEqual(expect.arrayContaining([markup, "=1+1"]));
  }
  for (const entry of ["Nodes at this η", "Nodes at every segment"]) {
    const cells = rows((await exported(page, entry)).text).flat();
    expect(cells.filter((cell) => cell.includes("1+1"))).toEqual(Array(3).fill("'=1+1"));
  }
});
