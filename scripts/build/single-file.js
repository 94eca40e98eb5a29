// Writes the whole site once more as one HTML file, which needs no server.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { LICENCES } from "./licences.js";
import { contentOf, sideBuild } from "./side-build.js";

/**
 * @param {import("./side-build.js").Output[]} outputs
 * @returns {string}
 */
function joined(outputs) {
  const texts = new Map(outputs.map((file) => [file.fileName, contentOf(file).toString()]));
  /** @type {(name: string) => string} */
  const take = (name) => {
    const text = texts.get(name);
    if (text === undefined) throw new Error(`The single file lacks ${name}.`);
    texts.delete(name);
    return text;
  };
  // These would end the script early, or keep it from ending.
  /** @type {(code: string) => string} */
  const guarded = (code) => code.replace(/<(?=\/script|!--)/gi, "\\x3C");
  const page = take("index.html").replace(
    /<script[^>]* src="\.\/([^"]+)"><\/script>|<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/g,
    (_, script, style) =>
      script
        ? `<script type="module">${guarded(take(script))}</script>`
        : `<style>${take(style)}</style>`,
  );
  if (texts.size > 0) throw new Error(`The single file would leave out ${[...texts.keys()]}.`);
  return page;
}

/**
 * Keeps the text readable in the file's source, where www/views/explore/Notes.tsx finds it too.
 * @param {string} page
 * @param {string} text
 * @returns {string}
 */
function withLicences(page, text) {
  const escaped = text.trimStart().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const end = page.lastIndexOf("</body>");
  return `${page.slice(0, end)}<pre id="licences" hidden>${escaped}</pre>${page.slice(end)}`;
}

/**
 * @param {import("vite").Plugin[]} plugins those that the page's sources need
 * @returns {import("vite").Plugin}
 */
export function singleFile(plugins) {
  return {
    name: "etascope:single-file",
    apply: "build",
    async writeBundle(_, bundle) {
      const site = this.environment.getTopLevelConfig();
      const outputs = await sideBuild(site, {
        mode: "single-file",
        plugins,
        build: {
          assetsInlineLimit: () => true,
          cssCodeSplit: false,
          modulePreload: false,
          rolldownOptions: { output: { codeSplitting: false } },
        },
      });
      const page = withLicences(joined(outputs), contentOf(bundle[LICENCES]).toString());
      writeFileSync(resolve(site.root, site.build.outDir, "etascope.html"), page);
    },
  };
}
