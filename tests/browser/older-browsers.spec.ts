import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { exported } from "./charts.ts";
import { LINKS, sharedLink } from "./files.ts";
import { open, settled, test, visit } from "./page.ts";

test("Share works without CompressionStream", async ({ page }) => {
  await page.addInitScript("delete window.CompressionStream");
  await visit(page, "example=four-shapes");
  const before = await open(page, [LINKS]);
  const link = await sharedLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  expect(await settled(page)).toEqual(before);
});

test("a chart becomes a PNG without OffscreenCanvas", async ({ page }) => {
  await page.addInitScript("delete window.OffscreenCanvas");
  await page.goto("./#example=four-shapes&tab=compare&shuffles=19");
  expect(readFileSync(await exported(page, "price", "PNG")).toString("latin1", 1, 4)).toBe("PNG");
});

test("without CSS :has() the page runs, with a note", async ({ page }) => {
  await page.addInitScript(() => {
    CSS.supports = (condition) => !condition.includes(":has");
  });
  await visit(page, "example=four-shapes");
  await expect(page.getByTestId("notice")).toContainText("lacks CSS :has()");
});
