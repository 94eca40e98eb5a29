// Chromium and Firefox. Puppeteer drives them, since Playwright cannot drive a stock Firefox.
import { createRequire } from "node:module";
import { join } from "node:path";
import { findBrowser } from "../setup/browser.js";
import { output } from "../setup/programs.js";
import { runIn, WAIT_MS } from "./job.js";

/** @returns {string | undefined} */
export function findFirefox() {
  return output("which", ["firefox-esr"]) ?? output("which", ["firefox"]);
}

/**
 * @param {import("./browser.js").Visit} visit
 * @param {(page: import("./browser.js").Page) => Promise<void>} use
 */
export async function withPuppeteer({ folder, address, browser = "chrome" }, use) {
  const tools = join(folder, "../tools");
  runIn(folder, ["npm", "install", "--prefix", tools, "--no-audit", "puppeteer-core@24"]);
  const puppeteer = createRequire(join(tools, "index.js"))("puppeteer-core");
  const executablePath = browser === "chrome" ? await findBrowser() : findFirefox();
  if (!executablePath) throw new Error(`${browser} is not installed`);
  // Chromium refuses to start as root with its sandbox.
  const args = browser === "chrome" && process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const running = await puppeteer.launch({ browser, executablePath, args });
  try {
    const page = await running.newPage();
    page.setDefaultTimeout(WAIT_MS);
    await page.goto(address);
    await use({
      waitFor: (selector) => page.waitForSelector(selector),
      evaluate: (expression) => page.evaluate(expression),
      upload: async (selector, paths) => (await page.$(selector)).uploadFile(...paths),
      async enter(text) {
        await page.keyboard.type(text);
        await page.keyboard.press("Enter");
      },
      screenshot: () => page.screenshot(),
    });
  } finally {
    await running.close();
  }
}
