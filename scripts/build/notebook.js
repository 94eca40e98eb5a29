// Writes what the Python package shows in a notebook: the single file that `npm run build` wrote,
// and the anywidget module that puts it in a frame.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { ROOT } from "../setup/programs.js";

const outDir = join(ROOT, "python/etascope/static");
const page = readFileSync(join(ROOT, "dist/etascope.html"));

await build({
  root: join(ROOT, "www/notebook"),
  configFile: false,
  logLevel: "error",
  build: {
    outDir,
    emptyOutDir: true,
    target: "es2022",
    lib: { entry: "widget.ts", formats: ["es"], fileName: "widget", cssFileName: "widget" },
  },
});
writeFileSync(join(outDir, "etascope.html.gz"), gzipSync(page, { level: 9 }));
