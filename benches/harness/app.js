// Drives the built page.
import { newPage } from "./browser.js";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * A locator looks only twice a second, which is too coarse for timing.
 * @param {Page} page
 * @param {string} selector
 * @returns {Promise<void>}
 */
export async function until(page, selector) {
  // Not the element itself, whose handle would keep it and its scene in memory.
  await page.waitForFunction((css) => !!document.querySelector(css), selector, { polling: 10 });
}

/** @type {(page: Page, state: "filling" | "done") => Promise<void>} */
export const pathIs = (page, state) => until(page, `[data-testid=codelength][data-path=${state}]`);

/**
 * The app at η 1, once its first example is done.
 * @param {number} [cores]
 * @returns {Promise<Page>}
 */
export async function idleApp(cores) {
  const page = await newPage("site/index.html#example=karate&eta=1", cores);
  await pathIs(page, "done");
  return page;
}

/**
 * Opens a network's files, and waits until its search has begun.
 * @param {Page} page
 * @param {import("./networks.js").Network} network
 * @returns {Promise<void>}
 */
export async function open(page, { files, attribute }) {
  await page.getByTestId("open").setInputFiles(files);
  await until(page, `[data-testid=attribute] option[value="${attribute}"]`);
  const menu = page.getByTestId("attribute");
  if ((await menu.inputValue()) !== attribute) await menu.selectOption(attribute);
  await pathIs(page, "filling");
}

/**
 * Another network empties the canvas, which has no width until its first picture is finished.
 * @type {(page: Page) => Promise<void>}
 */
export const firstPicture = (page) => until(page, '[data-testid=network]:not([width="0"])');

/**
 * Waits until the search at the slider's η has ended, and the canvas shows the network.
 * @param {Page} page
 * @returns {Promise<void>}
 */
export async function drawn(page) {
  await until(page, "[data-testid=codelength][data-state=settled]");
  await firstPicture(page);
}

/**
 * Crosses the slider `crossings` times with the mouse held.
 * @param {Page} page
 * @param {{ crossings: number, steps: number }} drag
 * @returns {Promise<void>}
 */
export async function dragEta(page, { crossings, steps }) {
  const box = await page.getByTestId("eta-slider").boundingBox();
  if (!box) throw new Error("the slider is not on screen");
  const [ends, y] = [[box.x + 10, box.x + box.width - 10], box.y + box.height / 2];
  await page.mouse.move(ends[0], y);
  await page.mouse.down();
  for (let turn = 1; turn <= crossings; turn++) await page.mouse.move(ends[turn % 2], y, { steps });
  await page.mouse.up();
}
