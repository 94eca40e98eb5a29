import { expect, type Page } from "@playwright/test";
import { exported, file, LINKS, sharedLink, stored } from "./files.ts";
import { csv, open, settled, test, visit } from "./page.ts";

/** Where the workspace has each node, by its id. */
async function places(page: Page): Promise<Record<string, [number, number]>> {
  const { ids, view } = JSON.parse((await exported(page, "Workspace file")).text);
  return Object.fromEntries(ids.map((id, node) => [id, view.positions[node].map(Math.round)]));
}

const PAJEK = "*Vertices 3\n1 a 0.1 0.1\n2 b 0.9 0.1\n3 c 0.5 0.3\n*Edges\n1 2\n2 3\n";
const DRAWN = { a: [0, 0], b: [1000, 0], c: [500, 250] };

test("a file's drawing outlasts a reload, a link and an exported network", async ({ page }) => {
  await visit(page, "example=four-shapes");
  await open(page, [file("drawn.net", PAJEK)]);
  await stored(page, 1);
  await page.reload();
  await settled(page);
  expect(await places(page)).toEqual(DRAWN);
  const link = await sharedLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  await settled(page);
  const { name, bytes } = await exported(page, "GEXF");
  await open(page, [file(name, bytes)]);
  await expect(page).toHaveURL(/files=/);
  expect(await places(page)).toEqual(DRAWN);
});

test("longitude and latitude in a node table place the nodes", async ({ page }) => {
  await visit(page, "example=four-shapes");
  await open(page, [LINKS, csv("nodes.csv", "id,lon,lat 1,0,1 2,1,1 3,2,1 4,4,-1 5,3,-1 6,,")]);
  expect(await places(page)).toMatchObject({ 1: [0, 0], 3: [500, 0], 4: [1000, 500] });
});

test("the airports stand on their map, which loads only for them", async ({ page }) => {
  const maps: string[] = [];
  page.on("request", (request) => /\/us-[^/]+$/.test(request.url()) && maps.push(request.url()));
  await visit(page, "example=four-shapes");
  expect(maps).toEqual([]);
  await page.getByTestId("example").selectOption("airports");
  await expect(page).toHaveURL(/airports/);
  await settled(page);
  expect(maps).toHaveLength(1);
  const { SEA, BOS, MIA } = await places(page);
  expect(SEA[0]).toBeLessThan(MIA[0]);
  expect(BOS[1]).toBeLessThan(MIA[1]);
});
