import { defineConfig } from "vite";
import { courseExamples } from "./scripts/build/course-examples.js";
import { licences } from "./scripts/build/licences.js";
import { serviceWorker } from "./scripts/build/service-worker.js";
import { singleFile } from "./scripts/build/single-file.js";

const port = Number(process.env.ETASCOPE_PORT) || undefined;
// Not Vite's usual preview port, where the offline copy would hide other projects.
const SITE_PORT = 4270;
const server = { host: "127.0.0.1", port, strictPort: port !== undefined };

const course = courseExamples(process.env.ETASCOPE_DATASETS);

export default defineConfig({
  root: "www",
  // Relative addresses, so that the site works from any sub-path.
  base: "./",
  cacheDir: "../node_modules/.vite",
  plugins: [course, licences(course), serviceWorker(), singleFile([course])],
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    target: "es2022",
    // The plugins above run builds of their own, so it is no news that they take most of the time.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  server,
  preview: { ...server, port: port ?? SITE_PORT },
});
