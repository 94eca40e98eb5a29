import { expect, type Page } from "@playwright/test";
import { findTestBrowser } from "../../scripts/setup/browser.js";
import { atEta, settled, test, visit } from "./page.ts";

// With Playwright's usual flags, Chromium takes any number of writes to the history.
test.use({
  launchOptions: {
    executablePath: await findTestBrowser(),
    ignoreDefaultArgs: ["--disable-ipc-flooding-protection"],
  },
});

/** Chromium takes 200 writes in ten seconds. One script sends the keys, so that any machine is fast enough. */
function stepEta(page: Page, { repeat }: { repeat: boolean }) {
  return page.getByTestId("eta-slider").evaluate(async (slider, repeat) => {
    const keys = [
      ...Array(130).fill(["ArrowRight", "ArrowLeft"]).flat(),
      ...Array(9).fill("ArrowRight"),
    ];
    for (const key of keys) {
      slider.dispatchEvent(new KeyboardEvent("keydown", { key, repeat, bubbles: true }));
      await Promise.resolve();
    }
    slider.dispatchEvent(new KeyboardEvent("keyup", { key: "ArrowRight", bubbles: true }));
  }, repeat);
}

test.beforeEach(({ page }) => visit(page, "example=four-shapes&eta=0"));

test("a held key makes one entry in the history, as it is released", async ({ page }) => {
  await stepEta(page, { repeat: true });
  expect(await page.evaluate(() => location.hash)).toMatch(/eta=inf$/);
  await settled(page, Infinity);
  await page.goBack();
  await settled(page, 0);
});

test("writes that Chromium drops are made up for", async ({ page }) => {
  await stepEta(page, { repeat: false });
  await atEta(page, 0.77);
  await expect(page).toHaveURL(/eta=0.77$/, { timeout: 30_000 });
});

test("a write that throws, as in Safari, is made up for", async ({ page }) => {
  await page.evaluate(() => {
    history.pushState = () => {
      Reflect.deleteProperty(history, "pushState");
      throw new DOMException("too many", "SecurityError");
    };
  });
  await atEta(page, 0.77);
  await expect(page).toHaveURL(/eta=0.77$/, { timeout: 30_000 });
  await page.goBack();
  await settled(page, 0);
});
