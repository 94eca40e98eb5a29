// Films the README's drag of η on the built site: npm run build && node scripts/screenshot.js
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findBrowser } from "./setup/browser.js";
import { withPackages } from "./setup/extra-packages.js";
import { ROOT } from "./setup/programs.js";

const FRAME_MS = 80;
/** How long the picture rests at each stop of the drag. */
const REST_MS = 1400;
const START = 0;
/** The η at which the drag stops, and the frames that it takes to get there. */
const STOPS = [
  { eta: 1.3, steps: 7 },
  { eta: START, steps: 3 },
];
/** The frames in which nodes arrive after the thumb has stopped. */
const ARRIVAL = 6;

/**
 * The page's clock moves only between frames, so a slow machine makes the same film.
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<{ image: Buffer, ms: number }[]>}
 */
async function filmDrag(page) {
  const slider = page.getByTestId("eta-slider");
  const box = await slider.boundingBox();
  if (!box) throw new Error("The slider is not on screen.");
  const most = Number(await slider.getAttribute("max"));
  const thumb = await page.locator(".eta-slider .track").evaluate((track) => track.clientHeight);
  /** @type {(eta: number) => Promise<void>} */
  const moveTo = (eta) =>
    page.mouse.move(box.x + thumb / 2 + ((box.width - thumb) * eta) / most, box.y + box.height / 2);
  await moveTo(START);
  await page.mouse.down();
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 5000));
  const frames = [{ image: await page.screenshot(), ms: REST_MS / 2 }];
  let from = START;
  for (const { eta, steps } of STOPS) {
    for (let step = 1; step <= steps + ARRIVAL; step++) {
      await moveTo(from + (eta - from) * Math.min(1, step / steps));
      await page.clock.runFor(FRAME_MS);
      const ms = step < steps + ARRIVAL ? FRAME_MS : REST_MS;
      frames.push({ image: await page.screenshot(), ms });
    }
    from = eta;
  }
  return frames;
}

const server = await preview({ configFile: join(ROOT, "vite.config.js") });
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor: 0.7,
  });
  await page.clock.install();
  await page.goto(`${server.resolvedUrls?.local[0]}#eta=${START}`);
  await page.waitForSelector("[data-state=settled][data-path=done]");
  await page.waitForSelector("[data-testid=network][data-state=settled]");
  await page.waitForSelector("[data-testid=suggested-eta]");
  await page.getByTestId("rewiring").getByText("stable").waitFor();
  const frames = await filmDrag(page);
  await withPackages(["sharp@0.35.6"], async (require) => {
    const images = frames.map(({ image }) => image);
    await require("sharp")(images, { join: { animated: true } })
      .webp({ delay: frames.map(({ ms }) => ms), quality: 55, effort: 6, minSize: true })
      .toFile(join(ROOT, "docs/explore.webp"));
  });
} finally {
  await browser.close();
  await server.close();
}
