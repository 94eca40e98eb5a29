import { expect, type Page } from "@playwright/test";
import { press } from "./homework-steps.ts";
import { beatOptimizer, stillPicture, test } from "./page.ts";

const verdict = (page: Page) => page.getByTestId("verdict");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const puzzle = (page: Page, number: number) =>
  page.getByRole("link", { name: `Puzzle ${number}:` });
const START = "Your code must get 1.205 bits per step shorter.";

async function copyTheBest(page: Page) {
  await press(page, "Back to the best found");
  await beatOptimizer(page);
  await press(page, "Copy the best");
  await expect(verdict(page)).toHaveText("Your code is as short as the best found.");
}

test("the key explains rings only while a node has one", async ({ page }) => {
  const rings = page.getByText("A ring marks").filter({ visible: true });
  await page.goto("./#example=four-shapes&eta=0&edit=1");
  await press(page, "Merge all");
  await expect(rings).toHaveCount(1);
  await puzzle(page, 1).click();
  await expect(verdict(page)).toHaveText(START);
  await expect(rings).toHaveCount(0);
});

test("Redo in a puzzle does not reach a copy of the best", async ({ page }) => {
  await page.goto("./#puzzle=two-nodes");
  await expect(verdict(page)).toHaveText(START);
  await copyTheBest(page);
  await press(page, "Undo");
  await puzzle(page, 1).click();
  await expect(verdict(page)).toHaveText(START);
  await expect(button(page, "Redo")).toBeDisabled();
});

test("a puzzle says that it replaces the user's partition, and offers it back", async ({
  page,
}) => {
  await page.goto("./#example=four-shapes&eta=0&edit=1");
  await press(page, "Merge all");
  await expect(page).toHaveURL(/own=1\.1{14}/);
  await puzzle(page, 1).click();
  await expect(verdict(page)).toHaveText(START);
  await press(page, "Back to my partition");
  await expect(verdict(page)).toContainText("longer than the best found");
  await expect(page).toHaveURL(/own=1\.1{14}/);
});

test("Undo in a puzzle does not reach a copy of the best", async ({ page }) => {
  await page.goto("./#puzzle=two-nodes");
  await expect(verdict(page)).toHaveText(START);
  await press(page, "Merge all");
  await expect(page).toHaveURL(/own=1\.1{14}/);
  await copyTheBest(page);
  await page.evaluate(() => history.go(-3));
  await expect(verdict(page)).toContainText("must get");
  await press(page, "Undo");
  await expect(verdict(page)).toHaveText(START);
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a puzzle's moves and its win outlast a reload and a look at another puzzle", async ({
  page,
}) => {
  await page.goto("./#example=four-shapes&eta=0&edit=1&puzzle=two-nodes&own=1.22223333111111");
  await expect(verdict(page)).toHaveText("You have reached the mark!");
  await press(page, "Merge all");
  await expect(page).toHaveURL(/own=1\.1{14}/);
  await puzzle(page, 2).click();
  await expect(page.getByRole("heading", { name: "Labels cost bits" })).toBeVisible();
  await page.reload();
  await expect(puzzle(page, 1)).toHaveText("✓");
  await expect(puzzle(page, 2)).toHaveText("2");
  await puzzle(page, 1).click();
  await expect(page).toHaveURL(/own=1\.1{14}/);
  await page.reload();
  await press(page, "Undo");
  await expect(verdict(page)).toHaveText("You have reached the mark!");
});

test("a node that is dropped inside an outline, far from its nodes, joins that module", async ({
  page,
}) => {
  await page.goto("./#puzzle=two-nodes");
  await expect(verdict(page)).toHaveText(START);
  await stillPicture(page);
  const { x, y, width, height } = await page.getByTestId("network").boundingBox();
  const drag = async (...shares: [number, number][]) => {
    const [from, to] = shares.map(
      ([across, down]) => [x + across * width, y + down * height] as const,
    );
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 5 });
    await page.mouse.up();
  };
  // C goes between D and B, and then L between J and N, each near the edge of the outline.
  await drag([0.349, 0.357], [0.245, 0.18]);
  await expect(verdict(page)).toHaveText(/must get 0\.\d+ bits/);
  await drag([0.895, 0.58], [0.66, 0.51]);
  await expect(verdict(page)).toHaveText("You have reached the mark!");
});
