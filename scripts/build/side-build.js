import { build, mergeConfig } from "vite";

/** @typedef {import("vite").Rolldown.OutputChunk | import("vite").Rolldown.OutputAsset} Output */

/**
 * Another build from the site's sources, kept in memory.
 * @param {import("vite").ResolvedConfig} site
 * @param {import("vite").InlineConfig} config
 * @returns {Promise<Output[]>}
 */
export async function sideBuild({ root, base, cacheDir, build: { target, minify } }, config) {
  const common = { root, base, cacheDir, configFile: false, logLevel: "error" };
  const result = await build(
    mergeConfig({ ...common, build: { target, minify, write: false } }, config),
  );
  return /** @type {import("vite").Rolldown.RolldownOutput} */ (result).output;
}

/**
 * @param {Output} output
 * @returns {Buffer}
 */
export function contentOf(output) {
  return Buffer.from(output.type === "chunk" ? output.code : output.source);
}
