// Writes the service worker, with the list of the files that it keeps for use offline.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { contentOf, sideBuild } from "./side-build.js";

/**
 * @param {import("vite").ResolvedConfig} site
 * @param {{ url: string, revision: string | null }[]} files
 * @returns {Promise<import("./side-build.js").Output>}
 */
export async function buildServiceWorker(site, files) {
  const input = join(site.root, "offline/service-worker.ts");
  const [script] = await sideBuild(site, {
    define: { SITE_FILES: JSON.stringify(files) },
    build: { rolldownOptions: { input, output: { format: "iife" } } },
  });
  return script;
}

/** @returns {import("vite").Plugin} */
export function serviceWorker() {
  return {
    name: "etascope:service-worker",
    apply: "build",
    async writeBundle(_, bundle) {
      const site = this.environment.getTopLevelConfig();
      const files = Object.values(bundle).map((file) => ({
        url: file.fileName,
        // An asset's name changes with its content, so the browser's own cache can supply it.
        revision: file.fileName.startsWith(site.build.assetsDir)
          ? null
          : createHash("sha256").update(contentOf(file)).digest("hex"),
      }));
      files.sort((a, b) => (a.url < b.url ? -1 : 1));
      const script = await buildServiceWorker(site, files);
      // Browsers that hold an old version look for the new one under this name.
      writeFileSync(resolve(site.root, site.build.outDir, "service-worker.js"), contentOf(script));
    },
  };
}
