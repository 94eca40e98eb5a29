// The main job in a browser. Puppeteer drives it, since Playwright cannot drive a stock Firefox.
import { createRequire } from "node:module";
import { join } from "node:path";
import { findBrowser } from "../setup/browser.js";
import { output } from "../setup/programs.js";
import { checkBits, ETA, runIn, writeFiles } from "./job.js";

/**
 * Opens an address, and calls `use` with Puppeteer's page.
 * @param {{ folder: string, address: string, browser?: "chrome" | "firefox" }} visit
 * @param {(page: any) => Promise<void>} use
 */
export async function withPage({ folder, address, browser = "chrome" }, use) {
  const tools = join(folder, "../tools");
  runIn(folder, ["npm", "install", "--prefix", tools, "--no-audit", "puppeteer-core@24"]);
  const puppeteer = createRequire(join(tools, "index.js"))("puppeteer-core");
  const executablePath =
    browser === "chrome"
      ? await findBrowser()
      : (output("which", ["firefox-esr"]) ?? output("which", ["firefox"]));
  if (!executablePath) throw new Error(`${browser} is not installed`);
  // Chromium refuses to start as root with its sandbox.
  const args = browser === "chrome" && process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const running = await puppeteer.launch({ browser, executablePath, args });
  try {
    const page = await running.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(address);
    await use(page);
  } finally {
    await running.close();
  }
}

/**
 * Opens the job's files in the page, sets η and reads the code length.
 * @param {Parameters<typeof withPage>[0]} visit
 */
export function checkPage(visit) {
  const settled = "[data-testid=codelength][data-state=settled]";
  return withPage(visit, async (page) => {
    await page.waitForSelector(settled);
    await (await page.$("[data-testid=open]")).uploadFile(...writeFiles(visit.folder));
    await page.waitForSelector("[data-testid=attribute] option[value=team]");
    await page.select("[data-testid=attribute]", "team");
    await page.$eval("[data-testid=eta]", (/** @type {HTMLInputElement} */ box) => {
      box.focus();
      box.select();
    });
    await page.keyboard.type(String(ETA));
    await page.keyboard.press("Enter");
    const total = await page.waitForSelector(`${settled}[data-eta="${ETA}"]`);
    checkBits(Number(await total.evaluate((/** @type {HTMLElement} */ it) => it.dataset.bits)));
    await page.waitForSelector("[data-testid=network][data-state=settled]");
  });
}
