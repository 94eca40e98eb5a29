#!/usr/bin/env node
// `npx etascope`: serves the page and prints its address.
import { parseArgs } from "node:util";
import { serve } from "./server.js";

// Browser storage belongs to an address, so the same port brings the user's work back.
const USUAL_PORT = 4173;
const USAGE = `Usage: etascope [--port N] [--base /PATH/]

Serves the Etascope page on this computer only.
For commands such as partition, score and sweep, install the Python package or the Rust crate: see the README.`;

/**
 * @param {string} message
 * @param {number} status
 * @returns {never}
 */
function fail(message, status) {
  console.error(`etascope: ${message}`);
  process.exit(status);
}

/** @returns {{ port?: string, base?: string, help?: boolean }} */
function options() {
  try {
    const help = /** @type {const} */ ({ type: "boolean", short: "h" });
    return parseArgs({ options: { port: { type: "string" }, base: { type: "string" }, help } })
      .values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n\n${USAGE}`, 2);
  }
}

const { port = process.env.ETASCOPE_PORT || undefined, base = "/", help } = options();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536)) {
  fail(`--port must be a whole number from 0 to 65535, but is ${port}`, 2);
}
if (!/^\/(.*\/)?$/.test(base)) fail(`--base must begin and end with /, but is ${base}`, 2);

const { address } = await serve({ port: Number(port ?? USUAL_PORT), base }).catch((error) =>
  port === undefined && error.code === "EADDRINUSE"
    ? serve({ port: 0, base })
    : fail(`cannot serve on port ${port ?? USUAL_PORT}: ${error.message}`, 1),
);
console.log(`Etascope is at ${address} (Ctrl+C stops it)`);
