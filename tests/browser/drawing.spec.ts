import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { exported, sharedLink, storedRecords } from "./files.ts";
import { atEta, pick, settled, test, visit } from "./page.ts";
import { deleteStored } from "./stored.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const sheet = (page: Page) => page.locator(".drawing .network-view");
const ready = (page: Page) => expect(sheet(page).locator("[data-state=settled]")).toBeVisible();

async function draw(page: Page, entry: string) {
  await button(page, "Open or draw").click();
  await button(page, entry).click();
  await ready(page);
}

/** From shares of the canvas to the page's pixels. */
async function pixels(page: Page, places: number[][]) {
  const { x, y, width, height } = await sheet(page).boundingBox();
  return places.map(([across, down]) => ({ x: x + across * width, y: y + down * height }));
}

const within = (box, { x, y }) => ({ x: x - box.x, y: y - box.y });

async function workspace(page: Page) {
  return JSON.parse((await exported(page, "Workspace file")).text);
}

async function firstBreakpoint(page: Page) {
  await atEta(page, 0);
  await button(page, "Next partition").click();
  await expect(page.getByTestId("codelength")).not.toHaveAttribute("data-eta", "0");
  return (await settled(page)).eta;
}

const RINGS = [0.25, 0.75].flatMap((middle) =>
  [0, 1, 2, 3, 4].map((at) => [
    middle + 0.15 * Math.cos(1.26 * at),
    0.55 + 0.3 * Math.sin(1.26 * at),
  ]),
);

test("ten nodes are drawn, a label moves a breakpoint, and the link opens elsewhere", async ({
  page,
  browser,
}) => {
  await visit(page);
  await draw(page, "Draw a new network");
  const nodes = await pixels(page, RINGS);
  for (const [node, { x, y }] of nodes.entries()) {
    if (node === 4) await button(page, "B").click();
    await page.mouse.click(x, y);
  }
  await button(page, "Walk").click();
  await page.reload();
  await button(page, "Go on drawing").click();
  await ready(page);
  for (const ends of "01 12 23 34 40 02 13 56 67 78 89 95 57 68 07".split(" ")) {
    const [from, to] = [...ends].map((node) => nodes[node]);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y);
    await page.mouse.up();
  }
  await expect(page.getByTestId("drawn")).toHaveText("10 nodes, 15 links");
  expect((await settled(page)).modules).toBe(2);
  const [before, drawn] = [await firstBreakpoint(page), await workspace(page)];

  await button(page, "Paint").click();
  await button(page, "B").click();
  const bits = await page.getByTestId("codelength").getAttribute("data-bits");
  await sheet(page).click({ position: within(await sheet(page).boundingBox(), nodes[3]) });
  await expect(page.getByTestId("codelength")).not.toHaveAttribute("data-bits", bits);
  const after = await firstBreakpoint(page);
  expect(Math.abs(after - before)).toBeGreaterThan(0.05);
  const result = await settled(page);

  const elsewhere = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await elsewhere.goto(await sharedLink(page));
  expect(await settled(elsewhere)).toEqual(result);
  await ready(elsewhere);
  await sheet(elsewhere).press("Enter");
  await expect(elsewhere.getByTestId("example")).toContainText("Copy of Drawing");
  await button(elsewhere, "Undo").click();
  await settled(elsewhere);
  const there = await workspace(elsewhere);
  expect(there.view.positions).toEqual(drawn.view.positions);
  expect(there.attributes[0].labels).toEqual([0, 0, 0, 1, 1, 1, 1, 1, 1, 1]);
  await elsewhere.context().close();

  await button(page, "Undo").click();
  expect(await firstBreakpoint(page)).toBe(before);
});

test("a reload keeps the edits that a busy store has not yet written", async ({ page }) => {
  await visit(page);
  await draw(page, "Draw a new network");
  const places = await pixels(page, RINGS);
  for (const [node, { x, y }] of places.slice(0, 3).entries()) {
    await page.evaluate(async () => {
      const opening = indexedDB.open(`etascope:${location.pathname}`);
      await new Promise((done) => opening.addEventListener("success", done));
      const uses = opening.result.transaction("uses", "readwrite").objectStore("uses");
      const keepBusy = () => uses.count().addEventListener("success", keepBusy);
      keepBusy();
    });
    await page.mouse.click(x, y);
    await page.reload();
    await expect(page.getByTestId("drawn")).toContainText(`${node + 1} node`);
    await ready(page);
  }
  // What was kept for one reload must not undo a later edit.
  await page.mouse.click(places[3].x, places[3].y);
  await expect.poll(async () => JSON.stringify(await storedRecords(page))).toContain('\\"4\\"');
  await page.reload();
  await expect(page.getByTestId("drawn")).toContainText("4 nodes");
});

test("the keyboard draws on a copy, which keeps the colours and the user's partition", async ({
  page,
}) => {
  await page.goto(`./#example=karate&edit=1&own=1.${"12".repeat(17)}`);
  await expect(page.getByTestId("own-length")).toBeVisible();
  await draw(page, "Draw on a copy");
  const colours = async () => {
    await settled(page);
    const { text } = await exported(page, "GEXF");
    return [...text.matchAll(/<viz:color[^>]*>/g)].map(([colour]) => colour);
  };
  const before = await colours();
  expect(await seriousFindings(page)).toEqual([]);
  const press = async (keys: string) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await sheet(page).focus();
  // Without its leader the first module has least flow, and would be coloured last.
  await press("n n n p p Delete");
  await expect(page.getByTestId("drawn")).toContainText("33 nodes");
  const after = await colours();
  expect([after[0], after[32]]).toEqual([before[1], before[33]]);
  expect(page.url()).toContain(`own=1.${"21".repeat(16)}2`);

  await page.getByLabel("One-way").check();
  await sheet(page).focus();
  await press("n l p l F2");
  await expect(page.getByTestId("drawn")).toHaveText("33 nodes, 63 links, directed flow");
  await expect(page.getByLabel("Name", { exact: true })).toBeFocused();
  await page.keyboard.type("Zoë\n");
  await settled(page);
  await page.reload();
  await settled(page);
  const { names, networks } = await workspace(page);
  expect([names.includes("Zoë"), networks[0].directed]).toEqual([true, true]);
  await expect(page.getByTestId("notice")).toHaveCount(0);
});

test("a drawing stays in the Data menu with its name and flow, until it is deleted", async ({
  page,
}) => {
  await visit(page, "example=two-triangles&draw=1");
  await ready(page);
  await page.getByLabel("One-way").check();
  await sheet(page).focus();
  for (const key of "nlpl") await page.keyboard.press(key);
  await expect(page.getByTestId("drawn")).toContainText("directed flow");
  await button(page, "Done").click();
  const drawn = await settled(page);
  const menu = page.getByTestId("example");
  const entry = await menu.inputValue();
  await menu.selectOption("rename");
  await page.getByRole("dialog").getByRole("textbox").fill("Week 2");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/title=Week/);

  for (const reload of [false, true]) {
    await pick(page, "example", "karate");
    if (reload) await page.reload();
    await expect(menu).toContainText("Week 2");
    expect(await pick(page, "example", entry)).toEqual(drawn);
    await expect(page).toHaveURL(/flow=directed/);
  }
  await pick(page, "example", "karate");
  await page.reload();
  await expect(menu).toContainText("Week 2");
  await deleteStored(page, "Week 2");
  await expect(menu).not.toContainText("Week 2");
});

test("a drawing gives way to Walk's message on hierarchies, and to a large network", async ({
  page,
}) => {
  await visit(page, "example=karate&draw=1");
  await ready(page);
  await page.getByTestId("multilevel").check();
  await button(page, "Walk").click();
  await expect(page.getByTestId("scale-reset")).toBeInViewport();
  await button(page, "Explore").click();
  await ready(page);
  await pick(page, "example", "random");
  await expect(page).not.toHaveURL(/draw=1/);
  await expect(page.getByTestId("notice")).toHaveCount(0);
  await page.goto("./#example=karate&draw=1");
  await expect(page.getByTestId("drawn")).toContainText("34 nodes");
  await expect(page.getByTestId("notice")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a finger draws, and a large network says why it cannot be copied", async ({ page }) => {
    await visit(page, "example=random&draw=1");
    await expect(page.getByTestId("notice")).toContainText(
      "1,000 nodes. A drawing can have at most 500",
    );
    await draw(page, "Draw a new network");
    const [from, to] = await pixels(page, [RINGS[0], RINGS[6]]);
    await page.touchscreen.tap(from.x, from.y);
    const finger = await page.context().newCDPSession(page);
    for (const [type, touchPoints] of [
      ["touchStart", [from]],
      ["touchMove", [to]],
      ["touchEnd", []],
    ]) {
      await finger.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect(page.getByTestId("drawn")).toHaveText("2 nodes, 1 link");
    expect(await settled(page)).toMatchObject({ modules: 1, bits: 1 });
  });
});
