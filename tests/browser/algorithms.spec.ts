import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { ask, test, type, visit } from "./page.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

test("the player steps, plays and follows η, and the address keeps its step", async ({ page }) => {
  await visit(page, "example=two-triangles&eta=0");
  await ask(page, "Watch algorithms");
  const [sentence, position] = [page.getByTestId("watch-sentence"), page.getByTestId("watch-step")];
  await expect(sentence).toContainText("Every node starts alone");
  await press(page, "Step");
  await press(page, "Step");
  await press(page, "Step back");
  await expect(page.getByTestId("watch-options")).toContainText("(chosen)");
  await expect(page).toHaveURL(/watch-step=1(&|$)/);
  const first = await sentence.innerText();
  await page.reload();
  await expect(sentence).toHaveText(first);
  await page.getByLabel("Speed").selectOption("20");
  await press(page, "Play");
  await expect(sentence).toContainText("ends with 2 modules");
  await expect(page).toHaveURL(/watch-step=last/);
  await type(page, "η", "5");
  await expect(sentence).toContainText("ends with 3 modules");
  await page.getByLabel("Algorithm", { exact: true }).selectOption("louvain");
  await expect(position).toHaveText(/^Step 0 /);
  await page.goBack();
  await expect(sentence).toContainText("ends with 3 modules");
  const download = page.waitForEvent("download");
  await press(page, "Export");
  await page.getByRole("dialog").getByRole("button", { name: /SVG/ }).last().click();
  expect((await download).suggestedFilename()).toMatch(/-step-\d+\.svg$/);
});

test("on a phone in dark, the dendrogram is cut by keyboard and by its link, and the cut is compared", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./#example=karate&eta=0&watch=girvan-newman");
  const dendrogram = page.getByRole("button", { name: /^Dendrogram of/ });
  await dendrogram.press("End");
  await dendrogram.press("Enter");
  await expect(page.getByTestId("watch-sentence")).toContainText("No link is left");
  await press(page, "Cut at the highest modularity (5 modules)");
  await press(page, "Step back");
  await expect(page.getByTestId("dendrogram")).toContainText("Cut: 4 modules");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await seriousFindings(page)).toEqual([]);
  await press(page, "Compare these modules with Etascope’s");
  await expect(page.getByTestId("answer").last()).toHaveAttribute("data-modules", "4");
  await page.getByLabel("Compare with", { exact: true }).selectOption("girvan-newman");
  await expect(page.getByRole("row", { name: /^Modularity/ })).toContainText("0.401");
});

test("modularity opens into its sum, and a lesson sets the player's step", async ({ page }) => {
  await visit(page, "example=two-triangles&eta=0");
  await press(page, "Modularity");
  const sum = page.getByTestId("modularity-sum");
  await expect(sum.getByRole("row").nth(1)).toContainText("3/7(7/14)²0.179");
  await sum.getByRole("button").first().click();
  await expect(sum).toContainText(/degrees add up to \d \+ \d \+ \d = 7/);
  expect(await seriousFindings(page)).toEqual([]);
  await page.goto("./#tab=lessons&lesson=modularity&step=6");
  await expect(sum).toContainText("1/7(4/14)²?");
  await page.goto("./#tab=lessons&lesson=algorithms&step=2");
  await press(page, "Play");
  await page.getByRole("button", { name: "About 10" }).click();
  await expect(page.getByTestId("watch-step")).toHaveText("Step 11 of 78");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

test("a step that a teacher adds shows the player as they left it", async ({ page }) => {
  const tab = (name: string) => page.getByRole("banner").getByRole("button", { name }).click();
  await page.goto("./#tab=lessons");
  await page.getByRole("button", { name: "Write a lesson" }).click();
  await expect(page).toHaveURL(/four-shapes/);
  await tab("Explore");
  await page.getByRole("button", { name: "Watch algorithms" }).click();
  await page.getByRole("button", { name: "Step", exact: true }).click();
  await tab("Lessons");
  await page.getByRole("combobox", { name: "Add a step" }).selectOption("choice");
  await expect(page.getByRole("textbox", { name: "The lesson in Markdown" })).toHaveValue(
    /View: algorithm example=four-shapes.*watch=search&watch-step=1/,
  );
  await expect(page.getByRole("region", { name: "Preview" })).toContainText(/A choice.*Step 1 of/);
});

test("a network that is too large to watch says so, and nothing of a run", async ({ page }) => {
  await page.goto("./#example=airports&watch=search");
  await expect(page.getByRole("alert").filter({ hasText: "too large to watch" })).toBeVisible();
  await expect(page.getByText("You see only the first run")).toBeHidden();
  await expect(page.getByTestId("watch-sentence")).toBeHidden();
});
