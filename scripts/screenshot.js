// Writes the README's picture from the built site: npm run build && node scripts/screenshot.js
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findBrowser } from "./setup/browser.js";
import { ROOT } from "./setup/programs.js";

const server = await preview({ configFile: join(ROOT, "vite.config.js") });
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1360, height: 820 },
    deviceScaleFactor: 1.25,
    reducedMotion: "reduce",
  });
  await page.goto(`${server.resolvedUrls?.local[0]}#example=les-miserables&eta=1.5`);
  await page.waitForSelector("[data-state=settled][data-path=done]");
  // The layout has come to rest once two pictures a second apart are the same.
  for (let before = Buffer.alloc(0); ; await page.waitForTimeout(1000)) {
    const now = await page.screenshot({ path: join(ROOT, "docs/explore.png") });
    if (now.equals(before)) break;
    before = now;
  }
} finally {
  await browser.close();
  await server.close();
}
