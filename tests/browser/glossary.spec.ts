import { expect, type Page } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { settled, test, visit } from "./page.ts";

const glossary = (page: Page) => page.getByRole("dialog", { name: "Glossary" });

test("an address opens the glossary at a term, also after a reload", async ({ page }) => {
  await page.goto("./#example=karate&eta=2&glossary=module-size");
  const term = glossary(page).getByRole("heading", { name: "Module size (Markov time)" });
  await expect(term).toBeInViewport();
  await page.reload();
  await expect(term).toBeInViewport();
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/#example=karate&.*eta=2$/);
});

test("a word is found by the textbook's name", async ({ page }) => {
  await page.goto("./#glossary=all");
  await glossary(page).getByRole("searchbox").fill("Community");
  await expect(glossary(page).getByRole("heading", { level: 4 })).toHaveText("Module (community)");
});

test("a link leads to its step of a lesson, and Back returns to the view", async ({ page }) => {
  const before = await visit(page, "example=karate&eta=2&glossary=all");
  await glossary(page).getByRole("link", { name: "Lesson 4: Inter: name the module" }).click();
  await expect(glossary(page)).toBeHidden();
  await expect(page.getByRole("heading", { name: "Inter: name the module" })).toBeVisible();
  await expect(page).toHaveURL(/example=two-triangles/);
  await page.goBack();
  await glossary(page).getByRole("button", { name: "Close" }).click();
  expect(await settled(page, 2)).toEqual(before);
});

test("the header opens it over a lesson, which keeps its step", async ({ page }) => {
  await page.goto("./#tab=lessons&lesson=entropy&step=3&shown=1");
  await expect(page).toHaveURL(/example=two-triangles/);
  const address = page.url();
  await page.getByRole("button", { name: "Glossary" }).click();
  await expect(glossary(page)).toBeVisible();
  await page.keyboard.press("PageDown");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(address);
  await expect(page.getByTestId("answer")).toContainText("inter = 2/14 × 1 = 0.14");
});
