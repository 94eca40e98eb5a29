// A plain static server whose folders a test can replace, and builds other than the usual one.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, extname, join } from "node:path";

// Each of Playwright's workers has a port of its own.
const WORKER = Number(process.env.TEST_PARALLEL_INDEX ?? 0);
export const PORT = (Number(process.env.ETASCOPE_PORT) || 4273) + 1 + WORKER;
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export const ORIGIN = `http://127.0.0.1:${PORT}/`;

/** Serves each folder under its path, with these headers. The first path that matches wins. */
export async function serve(folders: Record<string, string>, headers: Record<string, string> = {}) {
  const server = createServer(({ url }, response) => {
    const path = new URL(url, ORIGIN).pathname.replace(/\/$/, "/index.html");
    const under = Object.keys(folders).find((each) => path.startsWith(each));
    try {
      const body = readFileSync(join(folders[under], path.slice(under.length)));
      const type = TYPES[extname(path)] ?? "application/octet-stream";
      response
        .writeHead(200, { "content-type": type, "cache-control": "no-store", ...headers })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(PORT, "127.0.0.1"), "listening");
  return () => {
    server.closeAllConnections();
    return new Promise((closed) => server.close(closed));
  };
}

/** Builds the site in `folder`/site, with these files as the teacher's examples. */
export function buildCourse(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, "networks", name)), { recursive: true });
    writeFileSync(join(folder, "networks", name), text);
  }
  const site = join(folder, "site");
  const vite = ["node_modules/vite/bin/vite.js", "build", "--outDir", site];
  const env = { ...process.env, ETASCOPE_DATASETS: join(folder, "networks") };
  const { status, stderr } = spawnSync(process.execPath, vite, { env, encoding: "utf8" });
  return { site, status, stderr };
}
