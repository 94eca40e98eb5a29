import { expect } from "@playwright/test";
import { atEta, makeUp, picture, settled, stillPicture, test, type, visit } from "./page.ts";

test("the canvas and the numbers change before the button is released", async ({ page }) => {
  const start = await visit(page);
  const before = await stillPicture(page);
  const entries = await page.evaluate(() => history.length);
  const box = await page.getByTestId("eta-slider").boundingBox();
  if (!box) throw new Error("the slider is not on screen");
  const y = box.y + box.height / 2;
  await page.mouse.move(box.x + 10, y);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.6 * box.width, y, { steps: 12 });

  await expect(page.getByTestId("codelength")).not.toHaveAttribute("data-eta", "0");
  const held = await settled(page);
  expect(held.bits).toBeGreaterThan(start.bits);
  expect(held.modules).not.toBe(start.modules);
  await expect.poll(() => picture(page)).not.toBe(before);

  await page.mouse.move(box.x + box.width, y, { steps: 4 });
  await settled(page, Infinity);
  await page.mouse.up();
  await expect(page).toHaveURL(/eta=inf/);
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  expect((await makeUp(page)).every((mix) => Object.keys(mix).length === 1)).toBe(true);
});

test("keys step through each partition of the opening example, and back", async ({ page }) => {
  await visit(page);
  const breakpoints = await page.getByTestId("breakpoint").count();
  expect(breakpoints).toBeGreaterThanOrEqual(5);
  const slider = page.getByTestId("eta-slider");
  // Stability is left out, since it arrives some time after each step.
  const list = async () =>
    (await page.locator(".module-list").innerHTML()).replace(
      /<span class="stability".*?>.*?</g,
      "<",
    );
  const seen = [await list()];
  for (let step = 0; step < breakpoints; step++) {
    await slider.press("ArrowRight");
    await settled(page);
    seen.push(await list());
  }
  expect(new Set(seen).size).toBe(breakpoints + 1);
  await slider.press("ArrowRight");
  await settled(page, Infinity);
  // The list holds each module's colour, so the colours come back too.
  for (const expected of seen.reverse()) {
    await slider.press("ArrowLeft");
    await settled(page);
    expect(await list()).toBe(expected);
  }
});

test("the box takes any η as typed, and refuses what is not one", async ({ page }) => {
  await visit(page, "example=karate");
  for (const eta of [0.123456789, 1e-7, 5000]) {
    await atEta(page, eta);
    await expect(page.getByTestId("eta")).toHaveValue(String(eta));
  }
  for (const text of ["-1", "much"]) {
    await type(page, "η", text);
    await expect(page.getByRole("alert")).toHaveText(
      `eta must be a number that is at least 0, or inf, but is "${text}".`,
    );
    await settled(page, 5000);
  }
});

test("pointing at a module lights it on the canvas", async ({ page }) => {
  await visit(page, "example=karate");
  const before = await stillPicture(page);
  await page.getByTestId("module").first().hover();
  await expect.poll(() => picture(page)).not.toBe(before);
});

test("Play visits every partition, ends at ∞, and is one step back", async ({ page }) => {
  await visit(page, "example=karate");
  const partitions = (await page.getByTestId("breakpoint").count()) + 1;
  const seen = await page.getByTestId("codelength").evaluateHandle((total) => {
    const etas = new Set<string>();
    new MutationObserver(() => etas.add(total.dataset.eta)).observe(total, { attributes: true });
    return etas;
  });
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page).toHaveURL(/eta=inf/);
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  expect(await seen.evaluate((etas) => etas.size)).toBe(partitions);
  await page.goBack();
  await settled(page, 0);
});

test("Play gives way to the user", async ({ page }) => {
  await visit(page, "example=school");
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
  await page.getByTestId("eta-slider").press("Home");
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  await settled(page, 0);
});
