// dist/ under a sub-path of a static server that knows nothing of Etascope.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { installBrowser } from "../setup/browser.js";
import { canInstallDebianPackages, installDebianPackages, ROOT, say } from "../setup/programs.js";
import { checkPage } from "./browser.js";
import { runIn, whileServing } from "./job.js";
import { findFirefox } from "./puppeteer.js";
import { hasWebKit } from "./webkit.js";

/**
 * Installs Firefox and WebKit where it can.
 * @returns {string[]} Debian's packages that are still missing.
 */
function installOtherBrowsers() {
  const missing = [
    ...(findFirefox() ? [] : ["firefox-esr"]),
    ...(hasWebKit() ? [] : ["webkit2gtk-driver", "xvfb", "xauth"]),
  ];
  if (missing.length === 0 || !canInstallDebianPackages()) return missing;
  say(`Installing Debian's ${missing.join(", ")}.`);
  installDebianPackages(missing);
  return [];
}

/** @param {string} folder */
export async function site(folder) {
  runIn(ROOT, ["npm", "run", "build"]);
  await installBrowser();
  const missing = installOtherBrowsers();
  cpSync(join(ROOT, "dist"), join(folder, "course/week-3"), { recursive: true });
  const server = ["python3", "-u", "-m", "http.server", "0", "--bind", "127.0.0.1"];
  await whileServing(folder, server, async (root) => {
    const found = { chrome: true, firefox: findFirefox(), webkit: hasWebKit() };
    for (const browser of /** @type {const} */ (["chrome", "firefox", "webkit"])) {
      if (!found[browser]) continue;
      await checkPage({ folder, address: `${root}course/week-3/`, browser });
      say(`The site works in ${browser}.`);
    }
  });
  if (missing.length > 0) {
    throw new Error(
      `a browser is missing. On Debian, run: sudo apt-get install ${missing.join(" ")}`,
    );
  }
}
