import { expect, type Page } from "@playwright/test";

/** Opens each tab that the header lists, so that a new tab is covered without a word here. */
export async function onEveryTab(page: Page, check?: (title: string) => Promise<void>) {
  const buttons = await page.getByRole("navigation", { name: "Views" }).getByRole("button").all();
  expect(buttons.length).toBeGreaterThan(0);
  for (const button of buttons.reverse()) {
    const title = await button.innerText();
    await button.click();
    await expect(page.getByRole("main", { name: title }).locator("> *").first()).toBeVisible();
    await check?.(title);
  }
}
