import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { test, unfold, visit } from "./page.ts";
import { onEveryTab } from "./tabs.ts";

/** How far the page, and each part that should scroll only downwards, reaches past its edge. */
function sideways(page: Page) {
  return page
    .locator("html, main, .result")
    .evaluateAll((parts) => Math.max(...parts.map((e) => e.scrollWidth - e.clientWidth)));
}

for (const [screen, colorScheme, width, height, fragment] of [
  ["phone", "light", 390, 844, "eta=1.25"],
  ["phone", "dark", 390, 844, "eta=1.25"],
  ["projector", "light", 1024, 768, "eta=1.25&mode=present&show=options"],
] as const) {
  test(`on a ${screen} in ${colorScheme}, every tab fits and passes axe`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height });
    await visit(page, fragment);
    await onEveryTab(page, async (title) => {
      if (title === "Explore") await unfold(page, "Settings");
      await expect(page.locator("canvas[data-state=drawing]")).toHaveCount(0);
      await page.evaluate(() => scrollTo(0, 0));
      for (const name of await page.locator(".header nav button").all()) {
        await expect.soft(name).toBeInViewport({ ratio: 1 });
      }
      expect.soft(await sideways(page), title).toBe(0);
      expect.soft(await seriousFindings(page), title).toEqual([]);
    });
  });
}

test("in the dark, counts can be read on the lightest colours of modules", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await visit(page, "example=counties&eta=1&effort=quick");
  await expect(page.getByTestId("module").first()).toBeVisible();
  expect(await seriousFindings(page)).toEqual([]);
});

test("labels and data that are not real say so", async ({ page }) => {
  await visit(page);
  await expect(page.getByTestId("attribute")).toContainText("gender (model-labelled)");
  await expect(page.getByText("= labelled by AI")).toBeVisible();
  await expect(page.getByTestId("example")).toContainText("School (simulated)");
  await unfold(page, "Source");
  await expect(page.getByTestId("source")).toContainText(/Knuth.*licence/);
});
