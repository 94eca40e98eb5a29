import { expect } from "@playwright/test";
import { seriousFindings } from "./axe.ts";
import { table } from "./charts.ts";
import { settled, test, type, visit } from "./page.ts";

/** How many pixels the canvas above the nodes has painted. */
function litPixels(page) {
  return page.locator(".network-view canvas:last-child").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, at) => at % 4 === 3 && value > 0).length;
  });
}

test("a cell of the mixing matrix lights its links, and the address keeps it", async ({ page }) => {
  await visit(page, "example=karate");
  await expect(page.getByTestId("homophily-line")).toHaveText("86%");
  await expect(page.locator(".question").first()).toContainText("86% (chance: 50%)");
  await page.getByRole("button", { name: "Links within a label" }).click();
  await expect(page.getByTestId("homophily-assortativity")).toContainText("= 0.72");
  await page.getByTestId("mixing-matrix").getByRole("button").first().focus();
  expect(await litPixels(page)).toBe(0);
  for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => litPixels(page)).toBeGreaterThan(0);
  expect(await seriousFindings(page)).toEqual([]);

  await page.reload();
  await expect(page.getByRole("button", { name: /11 observed/, pressed: true })).toHaveCount(2);
  await expect.poll(() => litPixels(page)).toBeGreaterThan(0);
  await page.getByRole("button", { name: "Back to modules" }).click();
  await expect.poll(() => litPixels(page)).toBe(0);
  await page.goBack();
  await expect(page.getByTestId("homophily-page")).toBeVisible();
});

test("the mixing matrix follows a drawing, and lights its links", async ({ page }) => {
  await visit(page, "example=two-triangles");
  await page.getByRole("button", { name: "Open or draw" }).click();
  await page.getByRole("button", { name: "Draw on a copy" }).click();
  const sheet = page.locator(".drawing .network-view");
  await expect(sheet.locator("[data-state=settled]")).toBeVisible();
  await page.getByRole("button", { name: "Links within a label" }).click();
  await page.getByRole("button", { name: /^campus and town: 2 observed/ }).click();
  await expect.poll(() => litPixels(page)).toBeGreaterThan(0);

  const { x, y, width, height } = await sheet.boundingBox();
  const places = [0.6, 0.85].map((share) => [x + share * width, y + 0.85 * height] as const);
  for (const place of places) await page.mouse.click(...place);
  await page.mouse.move(...places[0]);
  await page.mouse.down();
  await page.mouse.move(...places[1], { steps: 4 });
  await page.mouse.up();
  await expect(page.getByTestId("homophily-same-label")).toHaveText("6 / 8 = 0.75");
  await expect(page.getByRole("button", { name: /2 observed/, pressed: true })).toHaveCount(2);
});

test("the LFR experiment runs, refuses what cannot be built, and opens a graph", async ({
  page,
}) => {
  await page.goto(
    "./#example=karate&tab=detectability&experiment=lfr&lfr-nodes=40&lfr-degree=6&trials=1",
  );
  const experiment = page.getByTestId("experiment");
  await expect(experiment).toHaveAttribute("data-state", "done", { timeout: 60_000 });
  expect(await table(page, "lfr")).toHaveLength(7 * 9);
  expect(await seriousFindings(page)).toEqual([]);
  await type(page, "Degree", "30");
  await expect(experiment).toContainText("degree must be a number from 2 to 10 with 40 nodes");
  expect(await seriousFindings(page)).toEqual([]);
  await type(page, "Degree", "6");
  await expect(experiment).toHaveAttribute("data-state", "done");

  await page.getByRole("button", { name: /Mean NMI against mixing/ }).focus();
  for (const key of ["Home", "ArrowUp"]) await page.keyboard.press(key);
  await expect(page.locator(".chart-tip")).toContainText("Mixing 0.1, η 0");
  await page.keyboard.press("Enter");
  await settled(page, 0);
  await expect(page).toHaveURL(
    /example=lfr&nodes=40&mixing=0.1&degree=6&noise=0.25&network-seed=1000/,
  );
});
