// What the browser tests do to the page, and the data that they give it.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";

/** Chromium silently drops the downloads past ten in a second. */
export const DOWNLOAD_GAP_MS = 110;

/** Fails a test during which the page throws or calls another origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(baseURL as string)) faults.push(url);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Files of the reference data. Skips the test if no folder is named. */
export function reference(...paths: string[]) {
  const folder = process.env.ETASCOPE_TEST_DATA;
  test.skip(!folder, "ETASCOPE_TEST_DATA is unset");
  const files = paths.map((path) => resolve(folder as string, path));
  for (const file of files) expect(existsSync(file), `${file} exists`).toBe(true);
  return files;
}

export function csv(name: string, rows: string) {
  return { name, mimeType: "text/csv", buffer: Buffer.from(rows.replaceAll(" ", "\n")) };
}

/** The code length, once the search at this η and the whole path have ended. */
export async function settled(page: Page, eta?: number) {
  const at = eta === undefined ? "" : `[data-eta="${eta}"]`;
  const total = page.locator(`[data-testid=codelength][data-state=settled][data-path=done]${at}`);
  await expect(total).toBeVisible();
  return total.evaluate(({ dataset }) => ({
    bits: Number(dataset.bits),
    modules: Number(dataset.modules),
    eta: Number(dataset.eta),
  }));
}

export async function visit(page: Page, fragment = "") {
  await page.goto(`./#${fragment}`);
  return settled(page);
}

export async function type(page: Page, label: string, text: string) {
  const box = page.getByRole("textbox", { name: label, exact: true });
  await box.fill(text);
  await box.press("Enter");
}

export async function atEta(page: Page, eta: number) {
  await type(page, "η", String(eta));
  return settled(page, eta);
}

export async function open(page: Page, files: Parameters<Page["setInputFiles"]>[1]) {
  await page.getByTestId("open").setInputFiles(files);
  return settled(page);
}

export async function pick(page: Page, testId: string, value: string) {
  await page.getByTestId(testId).selectOption(value);
  return settled(page);
}

/** Opens one of the panel's pages, whose links are folded away at first. */
export async function lookAt(page: Page, name: string) {
  const folded = page.getByRole("button", { name: "Look closer" });
  if ((await folded.getAttribute("aria-expanded")) === "false") await folded.click();
  await page.getByRole("complementary").getByRole("button", { name, exact: true }).click();
}

/** Presses one of the buttons that answer a question in the panel. */
export function ask(page: Page, name: string) {
  return page.locator(".question").getByRole("button", { name, exact: true }).click();
}

export async function beatOptimizer(page: Page) {
  await page.getByRole("button", { name: "Edit", exact: true }).press("Enter");
  await page.getByRole("button", { name: "Beat the optimizer" }).press("Enter");
}

export function unfold(page: Page, title: string) {
  return page.locator("summary", { hasText: title }).click();
}

/** For each module listed, how many of its nodes have each label. */
export async function makeUp(page: Page): Promise<Record<string, number>[]> {
  const texts = await page
    .getByTestId("label-mix")
    .evaluateAll((mixes) => mixes.map((mix) => mix.getAttribute("aria-label") ?? ""));
  return texts.map((text) =>
    Object.fromEntries([...text.matchAll(/(\d+) ([^,]+)/g)].map(([, n, label]) => [label, +n])),
  );
}

export function picture(page: Page) {
  return page.getByTestId("network").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

/** The canvas, once the layout has come to rest. */
export async function stillPicture(page: Page) {
  let [last, repeats] = ["", 0];
  const poll = async () => {
    const now = await picture(page);
    [last, repeats] = [now, now === last ? repeats + 1 : 0];
    return repeats;
  };
  await expect.poll(poll, { intervals: [250] }).toBeGreaterThan(2);
  return last;
}

/** In a drawing. The keys reach no node until the picture is there, which may be after the search. */
export async function deleteFirstNode(page: Page) {
  const view = page.locator(".drawing .network-view");
  await expect(view.getByTestId("network")).toHaveAttribute("data-state", "settled");
  await view.focus();
  for (const key of ["n", "Delete"]) await page.keyboard.press(key);
}
