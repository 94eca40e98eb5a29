import { expect, type Page } from "@playwright/test";
import { atEta, deleteFirstNode, pick, settled, test, visit } from "./page.ts";
import { ownData, storedDrawingSizes, viewStored } from "./stored.ts";

const expectNodes = (page: Page, count: number) =>
  expect(page.getByTestId("drawn")).toContainText(`${count} nodes`);
const expectStored = (page: Page, sizes: number[]) =>
  expect.poll(() => storedDrawingSizes(page)).toEqual(sizes);

async function removeNode(page: Page, left: number) {
  await deleteFirstNode(page);
  await expectNodes(page, left);
}

/** A stored drawing of 33 nodes. */
async function startDrawing(page: Page) {
  await visit(page, "example=karate&draw=1");
  await removeNode(page, 33);
  await expect(page).toHaveURL(/files=drawing/);
  await expectStored(page, [33]);
}

async function secondTab(page: Page) {
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expectNodes(other, 33);
  return other;
}

test("a drawing opens at the η that it was left at", async ({ page }) => {
  await startDrawing(page);
  const entry = await page.getByTestId("example").inputValue();
  const left = await atEta(page, 0.7);
  await viewStored(page, "eta=0.7");
  for (const reload of [false, true]) {
    await pick(page, "example", "karate");
    if (reload) await page.reload();
    expect(await pick(page, "example", entry)).toEqual(left);
  }
});

test("two tabs take turns on one drawing", async ({ page }) => {
  await startDrawing(page);
  const other = await secondTab(page);
  await removeNode(page, 32);
  await expectNodes(other, 32);
  await removeNode(other, 31);
  await expectNodes(page, 31);
  await removeNode(page, 30);
  await expectStored(page, [30]);
});

test("a tab that has missed another's edits goes on in a copy", async ({ page }) => {
  await page.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => {};
  });
  await startDrawing(page);
  const other = await secondTab(page);
  await settled(other);
  for (const left of [32, 31, 30]) await removeNode(page, left);
  await expectStored(page, [30]);
  await removeNode(other, 32);
  await expectStored(page, [30, 32]);
  await expect(other.getByTestId("notice")).toContainText("Two tabs changed one drawing");
  await expect(ownData(other)).toHaveText(["Copy of Copy of Karate club", "Copy of Karate club"]);
  await removeNode(other, 31);
  await expectStored(page, [30, 31]);
  await expect(other).not.toHaveURL(page.url());
  await settled(other);
  await other.reload();
  await expectNodes(other, 31);
  await expectNodes(page, 30);
});

test("an edit that was set aside outlasts a visit at which the store takes nothing", async ({
  page,
}) => {
  await page.addInitScript(() => {
    if (!sessionStorage.full) return;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await startDrawing(page);
  await page.evaluate(async () => {
    sessionStorage.full = "yes";
    const opening = indexedDB.open(`etascope:${location.pathname}`);
    await new Promise((done) => opening.addEventListener("success", done));
    const uses = opening.result.transaction("uses", "readwrite").objectStore("uses");
    const keepBusy = () => uses.count().addEventListener("success", keepBusy);
    keepBusy();
  });
  const address = page.url();
  await removeNode(page, 32);
  await page.reload();
  await settled(page);
  await page.evaluate(() => sessionStorage.removeItem("full"));
  await page.goto("./licences.txt");
  await page.goto(address);
  await expectNodes(page, 32);
  await expectStored(page, [32]);
});
