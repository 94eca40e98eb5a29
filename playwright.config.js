import { defineConfig } from "@playwright/test";
import { findTestBrowser } from "./scripts/setup/browser.js";

const port = Number(process.env.ETASCOPE_PORT) || 4273;
// Under a sub-path, as most hosts would serve it.
const baseURL = `http://127.0.0.1:${port}/course/etascope/`;

export default defineConfig({
  testDir: "tests/browser",
  // A test spends much of its time on timers and frames, which leaves room for a second.
  workers: 2,
  reporter: "list",
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL,
    viewport: { width: 1280, height: 800 },
    // Its downloads would slow every test. Those of the offline copy allow it again.
    serviceWorkers: "block",
    launchOptions: { executablePath: await findTestBrowser() },
  },
  webServer: {
    command: `node scripts/serve/cli.js --base /course/etascope/ --port ${port}`,
    url: baseURL,
  },
});
