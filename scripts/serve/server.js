// A static server for the built site, for this computer alone.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const SITE = fileURLToPath(new URL("../../dist", import.meta.url));
const LOOPBACK = "127.0.0.1";

/**
 * Serves the site under `base`, and resolves to its address.
 * @param {{ port: number, base?: string }} options Port 0 is any free one.
 * @returns {Promise<{ address: string, close: () => void }>}
 */
export function serve({ port, base = "/" }) {
  const files = sirv(SITE, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(base)) {
      request.url = request.url.slice(base.length - 1);
      files(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, LOOPBACK, () => {
      const taken = /** @type {import("node:net").AddressInfo} */ (server.address()).port;
      resolve({ address: `http://${LOOPBACK}:${taken}${base}`, close: () => server.close() });
    });
  });
}
