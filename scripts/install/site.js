// dist/ under a sub-path of a static server that knows nothing of Etascope.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../setup/programs.js";
import { checkPage } from "./browser.js";
import { runIn, whileServing } from "./job.js";

/** @param {string} folder */
export async function site(folder) {
  runIn(ROOT, ["npm", "run", "build"]);
  cpSync(join(ROOT, "dist"), join(folder, "course/week-3"), { recursive: true });
  const server = ["python3", "-u", "-m", "http.server", "0", "--bind", "127.0.0.1"];
  await whileServing(folder, server, async (root) => {
    for (const browser of /** @type {const} */ (["chrome", "firefox"])) {
      await checkPage({ folder, address: `${root}course/week-3/`, browser });
    }
  });
}
