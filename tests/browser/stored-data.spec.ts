import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { BITS, fixture, LINKS, NODES, stored, storedRecords } from "./files.ts";
import { atEta, csv, deleteFirstNode, open, pick, settled, test, visit } from "./page.ts";
import { deleteStored, ownData, storedDialog, viewStored } from "./stored.ts";

const RING = csv(LINKS.name, "source,target a,b b,c c,d d,e e,a");
const BOTH = "links.csv, nodes.csv";

async function pickOwn(page: Page, label: string) {
  await page.getByTestId("example").selectOption({ label });
  await expect(page).toHaveURL(/files=/);
  return settled(page);
}

/** Adds records whose uses have no title and no address. */
async function storeAsFirstRelease(page: Page, records: Record<string, object>) {
  await storedRecords(page, records);
  await page.evaluate(async (keys) => {
    const opening = indexedDB.open(`etascope:${location.pathname}`);
    await new Promise((done) => opening.addEventListener("success", done));
    const transaction = opening.result.transaction("uses", "readwrite");
    for (const [time, key] of keys.entries()) {
      transaction.objectStore("uses").put({ key, time, size: 1 });
    }
    await new Promise((done) => transaction.addEventListener("complete", done));
  }, Object.keys(records));
}

test("after a restart, files and pasted cells are in the Data menu, and open where they were left", async ({
  playwright,
  launchOptions,
  baseURL,
}, info) => {
  const start = async () => {
    const options = { ...launchOptions, baseURL, serviceWorkers: "block" as const };
    const browser = await playwright.chromium.launchPersistentContext(
      info.outputPath("profile"),
      options,
    );
    const page = await browser.newPage();
    await visit(page, "example=karate");
    return { browser, page };
  };
  let { browser, page } = await start();
  await page.getByRole("button", { name: "Open or draw" }).click();
  await page.getByRole("button", { name: "Paste cells" }).click();
  await page.getByLabel("Cells", { exact: true }).fill("source\ttarget\nAnn\tBob\nBob\tZoë");
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await stored(page, 1);
  await open(page, [LINKS, NODES]);
  await page.goto(`${page.url().replace("eta=0", "eta=2")}&seed=7&own=1.111222`);
  await viewStored(page, "own=");
  await browser.close();

  ({ browser, page } = await start());
  await expect(ownData(page)).toHaveText([BOTH, "pasted cells 1"]);
  const { eta, bits } = await pickOwn(page, BOTH);
  expect([eta, bits]).toEqual([2, expect.closeTo(BITS[2], 10)]);
  await expect(page).toHaveURL(/seed=7.*own=1\.111222/);
  await browser.close();
});

test("two data sets with the same file names are both listed, and files opened again are listed once", async ({
  page,
}) => {
  await visit(page, "example=karate");
  const first = await open(page, [LINKS]);
  const second = await open(page, [RING]);
  await expect(ownData(page)).toHaveText(["links.csv (2)", "links.csv"]);
  await stored(page, 2);
  expect(await open(page, [LINKS])).toEqual(first);
  await page.reload();
  await expect(ownData(page)).toHaveText(["links.csv (2)", "links.csv"]);
  await pick(page, "example", "karate");
  expect(await pickOwn(page, "links.csv (2)")).toEqual(second);
});

test("an added file makes no second entry, and Back shows the earlier version", async ({
  page,
}) => {
  await visit(page, "example=karate");
  await open(page, [LINKS]);
  await open(page, [NODES]);
  await stored(page, 2);
  await expect(ownData(page)).toHaveText([BOTH]);
  await page.reload();
  await settled(page);
  await page.goBack();
  await expect(page.getByTestId("attribute")).toHaveValue("");
  await expect(ownData(page)).toHaveText([BOTH, "links.csv (earlier version)"]);
  await pick(page, "example", "karate");
  await deleteStored(page, BOTH);
  await stored(page, 0);
  await expect(ownData(page)).toHaveCount(0);
});

test("another tab sees what is opened, renamed and deleted, and deleting asks first", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  for (const each of [page, other]) await visit(each, "example=karate");
  await open(other, [LINKS, NODES]);
  await expect(ownData(page)).toHaveText([BOTH]);
  const dialog = await storedDialog(page);
  await dialog.getByRole("button", { name: `Rename ${BOTH}` }).click();
  await dialog.getByRole("textbox").fill("<b>Week</b> 2");
  await page.keyboard.press("Enter");
  await expect(ownData(other)).toHaveText(["<b>Week</b> 2"]);
  await expect(other).toHaveURL(/title=/);
  // Neither the other tab's next move nor its Back takes the name away.
  await atEta(other, 1);
  for (const _ of [1, 2]) await other.goBack();
  await expect(other.getByTestId("example")).toHaveValue("karate");
  await pickOwn(other, "<b>Week</b> 2");

  const remove = dialog.getByRole("button", { name: "Delete <b>Week</b> 2" });
  await remove.click();
  expect(await seriousFindings(page)).toEqual([]);
  await dialog.getByRole("button", { name: "Keep" }).click();
  await expect(remove).toBeFocused();
  await stored(page, 1);
  await remove.click();
  await dialog.getByRole("button", { name: "Yes, delete" }).click();
  await expect(dialog).toContainText("Nothing is stored");
  await expect(other.getByTestId("notice")).toContainText("was deleted from this browser");
  expect((await atEta(other, 2)).bits).toBeCloseTo(BITS[2], 10);
  await pick(other, "example", "karate");
  await expect(ownData(other)).toHaveCount(0);
});

test("records of earlier releases are listed, and new data pushes none of them out", async ({
  page,
}) => {
  await visit(page, "example=two-triangles");
  await open(page, [RING]);
  await stored(page, 1);
  const record = (name: string) => JSON.parse(readFileSync(`tests/fixtures/${name}`, "utf8"));
  const files = record("version-1/stored-record.json");
  const drawing = record("release-90bc3ec/browser-storage.json").indexedDB.files[
    "drawing/~134unlm"
  ];
  const records = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [
      [`week ${at}.csv~1`, files],
      [`drawing/~${at}`, drawing],
    ]).flat(),
  );
  await storeAsFirstRelease(page, records);
  await open(page, [LINKS]);
  await visit(page, "example=two-triangles&draw=1");
  await deleteFirstNode(page);
  await stored(page, 43);
  await visit(page, "example=karate");
  await page.reload();
  await expect(ownData(page)).toHaveCount(43);
  await pickOwn(page, "week 0.csv");
  expect((await atEta(page, 1)).bits).toBeCloseTo(BITS[1], 10);
});

test("a workspace that an earlier release stored opens from the menu as it was saved", async ({
  page,
}) => {
  await visit(page, "example=karate");
  await open(page, [RING]);
  await stored(page, 1);
  const files = [{ name: "work.json", bytes: fixture("workspace.etascope.json") }];
  await storeAsFirstRelease(page, { "work.json~1": { version: 1, files } });
  await visit(page, "example=karate");
  await page.reload();
  expect(await pickOwn(page, "work.json")).toMatchObject({
    eta: 2,
    bits: expect.closeTo(BITS[2], 10),
  });
});

test("a full store keeps what it has, and offers to make room", async ({ page }) => {
  await visit(page, "example=karate");
  await open(page, [RING]);
  await stored(page, 1);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await open(page, [LINKS, NODES]);
  await page.getByRole("button", { name: "Make room…" }).click();
  await expect(page.getByTestId("stored")).toHaveText([/^links\.csv/]);
  await expect(ownData(page)).toHaveText([BOTH, "links.csv"]);
});

for (const [granted, sentence] of [
  [true, "has agreed to keep your data"],
  [false, "after seven days without a visit"],
] as const) {
  test(`persistent storage is asked for with the first file, and ${granted ? "granted" : "refused"}`, async ({
    page,
  }) => {
    await page.addInitScript((granted) => {
      globalThis.asked = 0;
      navigator.storage.persist = async () => ++globalThis.asked > 0 && granted;
      navigator.storage.persisted = async () => globalThis.asked > 0 && granted;
    }, granted);
    const asked = () => page.evaluate(() => globalThis.asked);
    await visit(page, "example=karate");
    await atEta(page, 1);
    expect(await asked()).toBe(0);
    await open(page, [LINKS]);
    await open(page, [NODES]);
    expect(await asked()).toBe(1);
    await expect(await storedDialog(page)).toContainText(sentence);
  });
}
