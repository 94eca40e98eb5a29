import { expect } from "@playwright/test";
import { LINKS } from "./files.ts";
import { open, settled, test, visit } from "./page.ts";

test("on a first visit, a drag over a sixth of the track makes many new modules", async ({
  page,
}) => {
  await page.goto("./");
  const before = await settled(page);
  const slider = page.getByTestId("eta-slider");
  const end = Number(await slider.getAttribute("max"));
  await slider.fill((before.eta + end / 6).toFixed(1));
  await expect
    .poll(async () => (await settled(page)).modules)
    .toBeGreaterThan(1.4 * before.modules);
});

test("the first visit's η is not that of a link, or of the user's files", async ({ page }) => {
  await page.goto("./");
  expect((await settled(page)).eta).toBeGreaterThan(0);
  expect((await open(page, [LINKS])).eta).toBe(0);
  expect((await visit(page, "attribute=gender")).eta).toBe(0);
});

test("a phone shows η's box, and a puzzle's score, without scrolling", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page);
  await expect(page.getByRole("textbox", { name: "η", exact: true })).toBeInViewport({ ratio: 1 });
  await page.goto("./#puzzle=two-nodes");
  await expect(page.getByTestId("own-length")).toBeInViewport({ ratio: 1 });
});
