// WebKit, which is Safari's engine: WebKitGTK's browser under Xvfb, driven by plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { output } from "../setup/programs.js";
import { WAIT_MS } from "./job.js";

const ENTER = "\uE007";

/** @returns {boolean} */
export function hasWebKit() {
  return output("which", ["WebKitWebDriver", "xvfb-run", "xauth"]) !== undefined;
}

/**
 * The driver cannot choose a port and print it.
 * @returns {Promise<number>}
 */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * @param {string} url
 * @param {object} [body]
 * @param {string} [method]
 * @returns {Promise<any>}
 */
async function send(url, body, method = body ? "POST" : "GET") {
  const signal = AbortSignal.timeout(2 * WAIT_MS);
  const response = await fetch(url, { method, body: JSON.stringify(body), signal });
  const { value } = await response.json();
  if (response.ok) return value;
  throw new Error(`WebKit: ${value.error} ${value.message} ${JSON.stringify(body ?? "")}`);
}

/**
 * @param {string} session Its address.
 * @returns {import("./browser.js").Page}
 */
function pageOf(session) {
  /** @type {(selector: string) => Promise<object>} */
  const find = (value) => send(`${session}/element`, { using: "css selector", value });
  /** @type {(element: object, text: string) => Promise<void>} */
  const type = (element, text) =>
    send(`${session}/element/${Object.values(element)[0]}/value`, { text });
  return {
    waitFor: find,
    evaluate: (code) => send(`${session}/execute/sync`, { script: `return ${code}`, args: [] }),
    upload: async (selector, paths) => type(await find(selector), paths.join("\n")),
    enter: async (text) => type(await send(`${session}/element/active`), text + ENTER),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), "base64"),
  };
}

/**
 * @param {import("./browser.js").Visit} visit
 * @param {(page: import("./browser.js").Page) => Promise<void>} use
 */
export async function withWebKit({ address }, use) {
  const port = await freePort();
  const root = `http://127.0.0.1:${port}`;
  const screen = ["--auto-servernum", "--server-args=-screen 0 1280x900x24"];
  // A group of its own, so that Xvfb and the browser are stopped with it.
  const driver = spawn("xvfb-run", [...screen, "WebKitWebDriver", `--port=${port}`], {
    stdio: ["ignore", "ignore", "inherit"],
    detached: true,
  });
  try {
    const end = Date.now() + WAIT_MS;
    while (!(await send(`${root}/status`).catch(() => false))) {
      if (driver.exitCode !== null || Date.now() > end) {
        throw new Error("WebKitWebDriver did not start");
      }
      await sleep(100);
    }
    const capabilities = { alwaysMatch: { timeouts: { implicit: WAIT_MS } } };
    const { sessionId } = await send(`${root}/session`, { capabilities });
    const session = `${root}/session/${sessionId}`;
    await send(`${session}/url`, { url: address });
    await use(pageOf(session));
    await send(session, undefined, "DELETE");
  } finally {
    if (driver.pid && driver.exitCode === null) process.kill(-driver.pid);
  }
}
