import { expect, type Page, test } from "@playwright/test";

const canvas = (page: Page) => page.getByTestId("network");
const tooltip = (page: Page) => page.getByTestId("network-tooltip");

async function picture(page: Page) {
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-path", "done");
  await expect(canvas(page)).toHaveAttribute("data-state", "settled");
  return canvas(page).evaluate((element: HTMLCanvasElement) => element.toDataURL());
}

async function setEta(page: Page, eta: string) {
  await page.getByTestId("eta").fill(eta);
  await page.getByTestId("eta").press("Enter");
  await expect(page.getByTestId("codelength")).toHaveAttribute("data-eta", eta);
}

/** Searches for a node, which brings it to the centre of the canvas, and returns that point. */
async function centreOn(page: Page, name: string) {
  const search = page.getByRole("combobox", { name: "Find a node" });
  await search.fill(name);
  await search.press("Enter");
  await picture(page);
  const box = await canvas(page).boundingBox();
  if (!box) throw new Error("The canvas is not on screen.");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test.beforeEach(async ({ page }) => {
  await page.goto("#example=les-miserables&attribute=gender&eta=0");
  await picture(page);
});

test("the same η shows the same picture on the way back and after a reload", async ({ page }) => {
  const first = await picture(page);
  await setEta(page, "3");
  expect((await picture(page)) === first).toBe(false);
  await setEta(page, "0");
  expect((await picture(page)) === first).toBe(true);
  await page.reload();
  expect((await picture(page)) === first).toBe(true);
});

test("a node is found, described, dragged, and stays put when η changes", async ({ page }) => {
  await page.goto("#example=les-miserables&attribute=gender&eta=0&layout=links");
  await expect(canvas(page)).toHaveAttribute("data-layout", "links");
  await picture(page);
  const { x, y } = await centreOn(page, "javert");
  await expect(tooltip(page)).toContainText(/Javert.*gender.*module.*around Valjean.*visits/);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 200, y + 150, { steps: 4 });
  await page.mouse.up();
  await setEta(page, "3");
  await picture(page);
  await page.mouse.move(0, 0);
  await expect(tooltip(page)).toBeHidden();
  await page.mouse.move(x - 200, y + 150);
  await expect(tooltip(page)).toContainText("Javert");
});

test("keys step between nodes, pan, zoom and fit", async ({ page }) => {
  const fitted = await picture(page);
  await page.getByRole("application").focus();
  await page.keyboard.press("n");
  await expect(tooltip(page)).toContainText("Valjean");
  for (const key of ["+", "ArrowLeft"]) {
    await page.keyboard.press(key);
    expect((await picture(page)) === fitted).toBe(false);
    await page.keyboard.press("0");
    expect((await picture(page)) === fitted).toBe(true);
  }
});

test("the mouse pans, the wheel zooms around the pointer, and two fingers pinch", async ({
  page,
}) => {
  const { x, y } = await centreOn(page, "javert");
  const isAt = async (atX: number, atY: number) => {
    await picture(page);
    await page.mouse.move(0, 0);
    await expect(tooltip(page)).toBeHidden();
    await page.mouse.move(atX, atY);
    await expect(tooltip(page)).toContainText("Javert");
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 100, y + 40, { steps: 3 });
  await page.mouse.up();
  await isAt(x - 100, y + 40);
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -500);
  await isAt(x - 200, y + 80);
  const session = await page.context().newCDPSession(page);
  for (const [type, half] of [
    ["touchStart", 100],
    ["touchMove", 75],
    ["touchMove", 50],
  ] as const) {
    const touchPoints = [-half, half].map((dx, id) => ({ id, x: x + dx, y }));
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await isAt(x - 100, y + 40);
});

test("a large network is a map of modules that opens into nodes", async ({ page }) => {
  const rows = Array.from({ length: 5000 }, (_, node) => {
    const first = node - (node % 10);
    return `n${node},n${first + ((node + 1) % 10)}\nn${node},n${first + ((node + 3) % 10)}`;
  });
  const buffer = Buffer.from(`source,target\n${rows.join("\n")}\n`);
  await page.getByTestId("open").setInputFiles({ name: "rings.csv", mimeType: "text/csv", buffer });
  await expect(canvas(page)).toHaveAttribute("data-shows", "modules");
  await centreOn(page, "n4321");
  await expect(canvas(page)).toHaveAttribute("data-shows", "nodes");
  await expect(tooltip(page)).toContainText("n4321");
});

test.describe("on a high-density screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("the canvas has a pixel for each of the screen's", async ({ page }) => {
    const density = await canvas(page).evaluate((c: HTMLCanvasElement) => c.width / c.clientWidth);
    expect(density).toBe(2);
  });
});
