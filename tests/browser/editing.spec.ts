import { expect, type Page } from "@playwright/test";
import { beatOptimizer, settled, test, type, visit } from "./page.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const verdict = (page: Page) => page.getByTestId("verdict");

async function canvasBox(page: Page) {
  const canvas = page.locator("[data-testid=network][data-state=settled]");
  return (await canvas.boundingBox()) as DOMRect;
}

/** Finding a node puts it in the middle of the canvas. */
async function findNode(page: Page, name: string) {
  await canvasBox(page);
  await page.getByPlaceholder("Find a node").fill(name);
  await page.keyboard.press("Enter");
  const { x, y, width, height } = await canvasBox(page);
  return { x: x + width / 2, y: y + height / 2 };
}

async function clickNode(page: Page, name: string) {
  const { x, y } = await findNode(page, name);
  await page.mouse.click(x, y);
  await expect(page.getByRole("heading", { name: `Why is node ${name} here?` })).toBeVisible();
}

/** A loop around the whole network, under the canvas's own controls. */
async function loop(page: Page) {
  const { x, y, width, height } = await canvasBox(page);
  const [left, right, top, bottom] = [x + 2, x + width - 2, y + 2, y + height - 2];
  return [
    { x: left, y: bottom },
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
  ];
}

test("a node says at which η its move pays, and there it moves", async ({ page }) => {
  await visit(page, "example=four-shapes");
  await clickNode(page, "E");
  const row = page.getByTestId("moves").locator("tbody tr").first();
  await expect(row).toContainText(/\+0\.\d+−0\.\d+η > 0\.268/);
  await type(page, "η", "0.27");
  await expect(row).toContainText(/−0\.\d+\+0\.\d+η < 0\.268/);
});

test("by keyboard alone a node is moved, and the move undone and redone", async ({ page }) => {
  const best = await visit(page, "example=four-shapes");
  await beatOptimizer(page);
  await canvasBox(page);
  await page.getByRole("application").press("n");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Move to a new module" }).press("Enter");
  await expect(verdict(page)).toContainText("bits per step longer");
  await expect(page.locator(".editor")).toBeFocused();
  await expect(page.getByTestId("best-length")).toHaveAttribute("data-bits", String(best.bits));
  const worse = (await page.getByTestId("own-length").getAttribute("data-bits")) as string;
  expect(Number(worse)).toBeGreaterThan(best.bits);
  await page.keyboard.press("Control+z");
  await expect(page.getByTestId("own-length")).toHaveAttribute("data-bits", String(best.bits));
  await press(page, "Redo");
  await expect(page.getByTestId("own-length")).toHaveAttribute("data-bits", worse);
  await press(page, "Back to the best found");
  expect(await settled(page)).toEqual(best);
});

test("a shorter code than the search's joins the pool", async ({ page }) => {
  // The path's own searches never start, so there is something left to find.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] !== "searchSlice") post.call(this, message, ...rest);
    };
  });
  await page.goto("./#example=four-shapes");
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-state", "settled");
  await expect(page.getByTestId("breakpoint")).toHaveCount(1);
  await clickNode(page, "E");
  await page.getByTestId("moves").getByRole("button").first().click();
  await expect(verdict(page)).toContainText(/You beat the optimizer.*from η = 0\.268/);
  await expect(page.getByTestId("breakpoint")).toHaveCount(2);
});

test("a puzzle is won by a drag and a button, and never shows its answer", async ({ page }) => {
  await page.goto("./#puzzle=two-nodes");
  await expect(verdict(page)).toHaveText("Your code must get 1.205 bits per step shorter.");
  await expect(page.getByRole("button", { name: "Copy the best" })).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expect(verdict(page)).toHaveText("Your code must get 1.205 bits per step shorter.");
  // B is straight above C.
  const { x, y } = await findNode(page, "C");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 80, { steps: 3 });
  await page.mouse.up();
  await expect(verdict(page)).toHaveText(/must get 0\.\d+ bits/);
  await page.reload();
  await clickNode(page, "L");
  await page.locator("[data-testid=moves] .pays").getByRole("button").first().click();
  await expect(verdict(page)).toHaveText("You have reached the mark!");
  await expect(page.getByRole("link", { name: /Puzzle 1.*solved/ })).toBeVisible();
  await page.getByTestId("example").selectOption("karate");
  await expect(page.getByTestId("best-length")).toHaveText("4.312");
  expect(page.url()).not.toContain("puzzle");
});

test("a puzzle's moves show on a projector, and a lesson's Undo does not reach them", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto("./#puzzle=two-nodes&mode=present");
  const undo = page.getByRole("button", { name: "Undo" });
  await expect(page.getByTestId("verdict")).toContainText("must get");
  await page.getByRole("button", { name: "Merge all" }).click();
  await expect(undo).toBeEnabled();
  await undo.click();
  await expect(undo).toBeDisabled();
  await page.getByRole("application").focus();
  for (const key of ["n", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByTestId("moves")).toBeInViewport({ ratio: 0.99 });

  await page.goto("./#tab=lessons&lesson=modules&step=4&shown=1");
  await expect(page.getByRole("heading", { name: "Why is node A here?" })).toBeVisible();
  await expect(undo).toBeDisabled();
  await page.getByRole("button", { name: /a new module/ }).click();
  await expect(undo).toBeEnabled();
});

test.describe("the lasso", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  for (const device of ["mouse", "finger"]) {
    test(`takes what a ${device} encloses`, async ({ page }) => {
      await page.goto("./#example=four-shapes&edit=1");
      const [first, ...rest] = await loop(page);
      if (device === "mouse") {
        await page.mouse.move(first.x, first.y);
        await page.mouse.down();
        for (const { x, y } of rest) await page.mouse.move(x, y);
        await page.mouse.up();
      } else {
        const screen = await page.context().newCDPSession(page);
        const touch = (type, touchPoints) =>
          screen.send("Input.dispatchTouchEvent", { type, touchPoints });
        await touch("touchStart", [first]);
        // A finger that moves at once scrolls the page.
        await page.waitForTimeout(300);
        for (const point of rest) await touch("touchMove", [point]);
        await touch("touchEnd", []);
      }
      await expect(page.getByRole("heading", { name: "Move 14 nodes to" })).toBeVisible();
      await press(page, "Move to a new module");
      await expect(verdict(page)).toContainText("longer");
      await expect(page.getByTestId("own-length")).toHaveText(/^3\.7[89]/);
    });
  }
});
