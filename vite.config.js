import { defineConfig } from "vite";

const port = Number(process.env.ETASCOPE_PORT) || undefined;
const server = { host: "127.0.0.1", port, strictPort: port !== undefined };

export default defineConfig({
  root: "www",
  // Relative addresses, so that the site works from any sub-path.
  base: "./",
  cacheDir: "../node_modules/.vite",
  build: { outDir: "../dist", emptyOutDir: true, target: "es2022" },
  server,
  preview: server,
});
