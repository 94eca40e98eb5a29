import { expect } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { CALLS, LINKS, NODES } from "./files.ts";
import { open, test, visit } from "./page.ts";

for (const colorScheme of ["light", "dark"] as const) {
  test(`on a phone in ${colorScheme}, each dialog fits, takes keys and passes axe`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 844 });
    await visit(page, "example=karate");
    await open(page, [LINKS, NODES]);
    const dialog = page.getByRole("dialog");
    const checkAndClose = async (text: string) => {
      await expect(dialog).toContainText(text);
      await expect(dialog.locator(":focus")).toHaveCount(1);
      expect(await dialog.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
      expect(await seriousFindings(page)).toEqual([]);
      await page.keyboard.press("Escape");
      await expect(dialog).toHaveCount(0);
    };
    for (const [name, text, entry] of [
      ["Open or draw", "spreadsheet", "Paste cells"],
      ["Share", "Copy link"],
      ["Export", "GEXF"],
    ]) {
      const button = page.getByRole("banner").getByRole("button", { name });
      await button.press("Enter");
      if (entry) await page.getByRole("button", { name: entry }).press("Enter");
      await checkAndClose(text);
      await expect(button).toBeFocused();
    }
    await page.getByTestId("example").selectOption("lawyers");
    await checkAndClose("Figure 3");
    await expect(page.getByTestId("example")).toHaveValue(/links\.csv/);
    await page.getByTestId("open").setInputFiles(CALLS);
    await checkAndClose("caller");
  });
}
