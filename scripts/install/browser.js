// The main job in a browser.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkBits, ETA, writeFiles } from "./job.js";
import { withPuppeteer } from "./puppeteer.js";
import { withWebKit } from "./webkit.js";

/** @typedef {{ folder: string, address: string, browser?: "chrome" | "firefox" | "webkit" }} Visit */

/**
 * @typedef {object} Page What the job needs of each driver.
 * @property {(selector: string) => Promise<unknown>} waitFor
 * @property {(expression: string) => Promise<any>} evaluate
 * @property {(selector: string, paths: string[]) => Promise<void>} upload
 * @property {(text: string) => Promise<void>} enter Types where the focus is, then presses Enter.
 * @property {() => Promise<Uint8Array>} screenshot
 */

/**
 * Opens an address and calls `use`. If that fails, a picture of the page is left in the folder.
 * @param {Visit} visit
 * @param {(page: Page) => Promise<void>} use
 */
export function withPage(visit, use) {
  return (visit.browser === "webkit" ? withWebKit : withPuppeteer)(visit, async (page) => {
    try {
      await use(page);
    } catch (error) {
      const picture = await page.screenshot().catch(() => undefined);
      if (picture) writeFileSync(join(visit.folder, "failure.png"), picture);
      throw error;
    }
  });
}

/**
 * Opens the job's files in the page, sets η and reads the code length.
 * @param {Visit} visit
 */
export function checkPage(visit) {
  const settled = "[data-testid=codelength][data-state=settled]";
  return withPage(visit, async (page) => {
    /** @type {(id: string, code: string) => Promise<any>} */
    const on = (id, code) =>
      page.evaluate(`((it) => { ${code} })(document.querySelector("[data-testid=${id}]"))`);
    await page.waitFor(settled);
    await page.upload("[data-testid=open]", writeFiles(visit.folder));
    await page.waitFor("[data-testid=attribute] option[value=team]");
    await on("attribute", 'it.value = "team"; it.dispatchEvent(new Event("change"))');
    await on("eta", "it.focus(); it.select()");
    await page.enter(String(ETA));
    await page.waitFor(`${settled}[data-eta="${ETA}"]`);
    checkBits(Number(await on("codelength", "return it.dataset.bits")));
    await page.waitFor("[data-testid=network][data-state=settled]");
  });
}
