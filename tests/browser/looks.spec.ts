import { expect } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { test, unfold, visit } from "./page.ts";

for (const colorScheme of ["light", "dark"] as const) {
  test(`on a phone in ${colorScheme}, nothing overflows and axe finds nothing serious`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 844 });
    await visit(page, "eta=1.25");
    await unfold(page, "Flow and search");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await page.locator(".result").evaluate((e) => e.scrollWidth - e.clientWidth)).toBe(0);
    expect(await seriousFindings(page)).toEqual([]);
  });
}

test("labels and data that are not real say so", async ({ page }) => {
  await visit(page);
  await expect(page.getByTestId("attribute")).toContainText("gender (model-labelled)");
  await expect(page.getByTestId("example")).toContainText("School (simulated)");
  await unfold(page, "Source, licence and notes");
  await expect(page.getByTestId("source")).toContainText(/Knuth.*licence/);
});
