import { expect, type Page } from "@playwright/test";
import { csv, settled, test, type, visit } from "./page.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const atStep = (page: Page, steps: number) =>
  expect(page.getByTestId("steps")).toHaveAttribute("data-steps", String(steps));

/** A code's total: that of the walk, and that of the equation. */
async function totals(page: Page, code: string) {
  const cells = page.getByTestId(`lengths-${code}`).locator("tr:last-child td");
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
  await expect(page.locator(".entry.lit")).toHaveText([/^D[01]+$/, /^D[01]+$/, /no codebook/]);
  const label = page.getByTestId("tape-metadata").locator(".of-label code");
  await expect(label.first()).toHaveCSS("text-decoration-line", "underline");

  await type(page, "η", "2");
  await expect(page.getByText("one label, no codebook")).toHaveCount(4);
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
  await expect(page.getByTestId("tape-one")).toContainText("jump");
  await page.getByLabel("Flow").selectOption("directed");
  await expect(page.getByTestId("tape-one")).toContainText("lands on");
  await expect(page.getByTestId("remarks")).toContainText("does not code jumps");
});

test("it walks on the user's network, and offers a small one for a large", async ({ page }) => {
  await page.goto("./#tab=walk&example=airports");
  await press(page, "Walk on a small network");
  await expect(page.getByTestId("tape-one")).toContainText("start on K");
  await page.getByTestId("open").setInputFiles(csv("own.csv", "source,target a,b b,c c,a d,e"));
  await expect(page.getByTestId("tape-one")).toContainText("start on a");
  await expect(page.getByTestId("remarks")).toContainText("can reach only 75% of the flow");
});
