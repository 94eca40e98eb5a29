import { expect, type Page } from "@playwright/test";
import { exported } from "./files.ts";
import { csv, picture, settled, test, type, visit } from "./page.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const atStep = (page: Page, steps: number) =>
  expect(page.getByTestId("steps")).toHaveAttribute("data-steps", String(steps));

/** A code's total: that of the walk, and that of the equation. */
async function totals(page: Page, code: string) {
  const cells = page.getByTestId(`lengths-${code}`).locator("b");
  return (await cells.allTextContents()).map(Number);
}

test("the tab opens on four shapes, and the bits on each tape are those counted", async ({
  page,
}) => {
  await visit(page);
  await press(page, "Walk");
  await expect(page.getByTestId("example")).toHaveValue("four-shapes");
  for (let step = 0; step < 10; step++) await press(page, "Step");
  await atStep(page, 10);
  for (const code of ["one", "modules", "metadata"]) {
    const words = await page.getByTestId(`tape-${code}`).locator("code").allTextContents();
    expect(words.join("").length / 10).toBe((await totals(page, code))[0]);
  }
  await expect(page.locator(".entry.lit")).toHaveText(/^\s*D10$/);
  await press(page, "With labels");
  await expect(page.locator(".entry.lit")).toHaveText(/circleno bits/);
  const label = page.getByTestId("tape-metadata").locator(".of-label code");
  await expect(label.first()).toHaveCSS("text-decoration-line", "underline");

  await type(page, "η", "2");
  await expect(page.getByText("no bits", { exact: true })).toHaveCount(4);
  await expect(label).toHaveCount(0);
  await page.reload();
  await atStep(page, 10);
});

test("leaving the tab brings back the first example as it was", async ({ page }) => {
  const before = await visit(page, "eta=1.5");
  await press(page, "Walk");
  await expect(page.getByTestId("example")).toHaveValue("four-shapes");
  await press(page, "Explore");
  await expect(page.getByTestId("example")).toHaveValue("les-miserables");
  expect(await settled(page, 1.5)).toEqual(before);
});

test("it plays, pauses, and fast-forwards to just above the equation", async ({ page }) => {
  await page.goto("./#tab=walk");
  await page.getByLabel("Speed").selectOption("15");
  await press(page, "Play");
  await expect(page.getByTestId("steps")).toHaveAttribute("data-steps", /\d\d/);
  await press(page, "Pause");
  await expect(page).toHaveURL(/steps=\d\d/);
  await press(page, "Fast-forward");
  await atStep(page, 100_000);
  for (const code of ["one", "modules", "metadata"]) {
    const [walk, equation] = await totals(page, code);
    expect(walk).toBeGreaterThan(equation);
    expect(walk).toBeLessThan(equation + 0.25);
  }
  await press(page, "Restart");
  await atStep(page, 0);
});

test("jumps show, and are said to be coded or not", async ({ page }) => {
  await page.goto("./#tab=walk&flow=teleport&steps=30");
  await expect(page.getByTestId("visits")).toContainText("jump");
  await page.getByLabel("Flow").selectOption("directed");
  await expect(page.getByTestId("visits")).toContainText("lands on");
  await expect(page.getByTestId("remarks")).toContainText("a jump adds no bits");
});

test("it walks on the user's network, and offers a small one for a large", async ({ page }) => {
  await page.goto("./#tab=walk&example=airports");
  await press(page, "Walk on a small network");
  await expect(page.getByTestId("visits")).toContainText("starts on K");
  await page.getByTestId("open").setInputFiles(csv("own.csv", "source,target a,b b,c c,a d,e"));
  await expect(page.getByTestId("visits")).toContainText("starts on a");
  await expect(page.getByTestId("remarks")).toContainText("can reach only 75% of the flow");
});

test("its picture holds the codebooks, and Explore's does not", async ({ page }) => {
  await page.goto("./#tab=walk&steps=5");
  await atStep(page, 5);
  const { text } = await exported(page, "SVG");
  for (const part of ["Between modules", "H’s module", "1011", "exit"]) {
    expect(text).toContain(`>${part}</text>`);
  }
  await press(page, "Explore");
  expect((await exported(page, "SVG")).text).not.toContain("Between modules");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a finger on the network scrolls the page, and the next step is fitted", async ({
    page,
  }) => {
    await page.goto("./#tab=lessons&lesson=modules&step=2");
    const [view, network] = [page.getByRole("application"), page.getByTestId("network")];
    await expect(network).toHaveAttribute("data-state", "settled");
    await view.scrollIntoViewIfNeeded();
    const before = await picture(page);
    const { x, y } = await view.boundingBox();
    const scrolled = await page.evaluate(() => scrollY);
    const screen = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", [{ x: x + 10, y: y + 120 }]);
    for (const up of [30, 60, 90]) await touch("touchMove", [{ x: x + 10, y: y + 120 - up }]);
    await touch("touchEnd", []);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
    expect(await picture(page)).toBe(before);

    await view.press("+");
    await expect(network).toHaveAttribute("data-zoom", "1.60");
    await page.getByTestId("onward").click();
    await expect(network).toHaveAttribute("data-zoom", "1.00");
    await expect(page.locator(".book h3").first()).toHaveText("K’s module");
    for (const word of await page.locator(".entry.lit").all()) await expect(word).toBeVisible();
  });
});
