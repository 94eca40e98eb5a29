// Finds or installs the Chromium that the browser tests and the screenshot script drive.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { canInstallDebianPackages, installDebianPackages, output, say, stop } from "./programs.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** It starts no window for each test, which saves a quarter of their time. */
const HEADLESS_SHELL = "chromium-headless-shell";

/** Benchmarks and screenshots take `findBrowser`, the whole browser that users have. */
export const findTestBrowser = () => findBrowser([HEADLESS_SHELL, ...NAMES]);

/**
 * @param {string[]} names
 * @returns {Promise<string | undefined>} the path of a Chromium, if there is one
 */
export async function findBrowser(names = NAMES) {
  const { chromium } = await import("@playwright/test");
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [
    process.env.ETASCOPE_BROWSER ?? "",
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** @returns {Promise<void>} */
export async function installBrowser() {
  if (await findBrowser()) return;
  if (canInstallDebianPackages() && existsSync("/etc/debian_version") && !isUbuntu()) {
    say("Installing Debian's chromium.");
    installDebianPackages(["chromium", HEADLESS_SHELL, "fonts-dejavu-core"]);
  } else {
    say("Downloading Playwright's Chromium, for up to a minute.");
    output("npx", ["playwright", "install", "chromium"]);
  }
  if (!(await findBrowser())) stop("Chromium is missing. Run: npx playwright install chromium");
}

/**
 * Ubuntu's chromium package is only a pointer to a snap.
 * @returns {boolean}
 */
function isUbuntu() {
  return output("grep", ["-i", "ubuntu", "/etc/os-release"]) !== undefined;
}
