// A JupyterLab of the tests' own, with its settings and notebooks in a temporary folder.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";

export async function startLab(python: string, port: number) {
  const folder = mkdtempSync(join(tmpdir(), "etascope-lab-"));
  const [root, token] = [join(folder, "notebooks"), randomUUID()];
  mkdirSync(root);
  const options = [
    ...["--no-browser", "--allow-root", "--expose-app-in-browser", "--ip=127.0.0.1"],
    ...[`--port=${port}`, `--ServerApp.root_dir=${root}`],
    // JupyterLab itself would ask the internet for extensions.
    "--LabApp.extension_manager=readonly",
    // It takes seconds to look for language servers.
    "--LanguageServerManager.autodetect=False",
  ];
  const homes = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"];
  const env = Object.fromEntries(homes.map((name) => [name, join(folder, name)]));
  const settings = join(env.JUPYTER_CONFIG_DIR, "lab/user-settings/@jupyterlab/apputils-extension");
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, "notification.jupyterlab-settings"), '{"fetchNews": "false"}');
  const server = spawn(python, ["-m", "jupyterlab", ...options], {
    env: { ...process.env, ...env, JUPYTER_TOKEN: token },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const ended = once(server, "exit");
  let log = "";
  // If the port is taken, it moves to another.
  const origin = await new Promise<string>((resolve, reject) => {
    server.stderr.on("data", (text) => {
      log += text;
      const found = /is running at:.*?(http:\/\/127\.0\.0\.1:\d+)\//s.exec(log);
      if (found) resolve(found[1]);
    });
    ended.then(() => reject(new Error(`JupyterLab did not start:\n${log}`)), reject);
  });
  return {
    origin,
    root,
    /** Opens a new notebook with these cells, and waits for its kernel. */
    async open(page: Page, sources: string[]) {
      const cells = sources.map((source, id) => ({
        ...{ id: `cell-${id}`, cell_type: "code", source },
        ...{ metadata: {}, outputs: [], execution_count: null },
      }));
      const metadata = { kernelspec: { name: "python3", display_name: "Python 3" } };
      const name = `${randomUUID()}.ipynb`;
      const notebook = { cells, metadata, nbformat: 4, nbformat_minor: 5 };
      writeFileSync(join(root, name), JSON.stringify(notebook));
      await page.goto(`${origin}/lab/tree/${name}?token=${token}`);
      await kernelReady(page);
    },
    /** The server ends its kernels as it stops. */
    async stop() {
      server.kill();
      await ended;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function kernelReady(page: Page) {
  await page.waitForFunction(() => {
    const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
    return kernel?.connectionStatus === "connected" && kernel.status === "idle";
  });
  await expect(page.locator("#jupyterlab-splash")).toHaveCount(0);
}

/** Runs a command of JupyterLab's menus, such as `notebook:delete-cell`, on a cell. */
export async function command(page: Page, name: string, cell = 0, args = {}) {
  await page.evaluate(
    async ([name, cell, args]) => {
      window.jupyterapp.shell.currentWidget.content.activeCellIndex = cell;
      await window.jupyterapp.commands.execute(name, args);
    },
    [name, cell, args],
  );
}

/** The value of an expression in the notebook's kernel, as Python prints it. */
export function python(page: Page, expression: string): Promise<string> {
  return page.evaluate(async (expression) => {
    const { kernel } = window.jupyterapp.shell.currentWidget.sessionContext.session;
    const request = { code: "", silent: true, user_expressions: { value: expression } };
    const { value } = (await kernel.requestExecute(request).done).content.user_expressions;
    return value.data?.["text/plain"] ?? `${value.ename}: ${value.evalue}`;
  }, expression);
}
