// The main job that every route must do, and the means to run it away from the checkout.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";

/** Two triangles, with one node on the wrong side of the labels. */
export const FILES = [
  { name: "links.csv", content: "source,target\n1,2\n1,3\n2,3\n3,4\n4,5\n4,6\n5,6\n" },
  { name: "nodes.csv", content: "id,team\n1,a\n2,a\n3,b\n4,b\n5,b\n6,b\n" },
];
export const ETA = 2;
/** How long a browser may take over one step. */
export const WAIT_MS = 120_000;
const BITS = 2.822126786023;

/** @param {number} bits The code length that a route found at `ETA`. */
export function checkBits(bits) {
  assert(Math.abs(bits - BITS) < 1e-9, `expected ${BITS} bits, but found ${bits}`);
}

/**
 * @param {string} folder
 * @returns {string[]} The paths of the job's files.
 */
export function writeFiles(folder) {
  for (const { name, content } of FILES) writeFileSync(join(folder, name), content);
  return FILES.map(({ name }) => join(folder, name));
}

/**
 * Does the job with the command line.
 * @param {string} folder
 * @param {string} program
 */
export function checkCommand(folder, program) {
  const options = ["--attribute", "team", "--eta", String(ETA), "--format", "json"];
  const job = [program, "partition", ...writeFiles(folder), ...options];
  checkBits(JSON.parse(runIn(folder, job)).codelength.total);
}

/** A user's shell has none of the variables that `npm run` sets. */
const USERS_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD)/.test(name),
  ),
);

/**
 * Runs a program in a folder, and returns what it prints.
 * @param {string} cwd
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 * @returns {string}
 */
export function runIn(cwd, [program, ...args], env = {}) {
  const stdio = /** @type {const} */ (["ignore", "pipe", "inherit"]);
  return execFileSync(program, args, { cwd, env: { ...USERS_ENV, ...env }, stdio }).toString();
}

/**
 * Starts a server, calls `use` with the address that it prints, and stops it.
 * @param {string} cwd
 * @param {string[]} command
 * @param {(address: string) => Promise<void>} use
 */
export async function whileServing(cwd, [program, ...args], use) {
  const stdio = /** @type {const} */ (["ignore", "pipe", "inherit"]);
  // A group of its own, so that what npx starts is stopped with it.
  const server = spawn(program, args, { cwd, env: USERS_ENV, stdio, detached: true });
  try {
    for await (const line of createInterface(server.stdout)) {
      const [address] = stripVTControlCharacters(line).match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
      if (address) return await use(address);
    }
    assert.fail(`${program} printed no address on 127.0.0.1`);
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
  }
}
