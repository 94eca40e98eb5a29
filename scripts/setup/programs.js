// Runs other programs. Set-up runs before any package is installed, so it uses Node's own modules.
import { spawn as spawnAsync, spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Where cargo puts native builds. */
export const CARGO_FOLDER = resolve(ROOT, process.env.CARGO_TARGET_DIR || "target");

/**
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 */
function spawn(program, args, options) {
  // On Windows npm and npx are batch files, which only a shell starts.
  const shell = process.platform === "win32" && /^np[mx]$/.test(program);
  return spawnSync(program, args, { cwd: ROOT, shell, ...options });
}

/**
 * Runs a program in view of the user, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function run(program, args, env = {}) {
  const result = spawn(program, args, { stdio: "inherit", env: { ...process.env, ...env } });
  if (result.error) stop(`Could not run ${program}: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
}

/**
 * Runs one of our scripts while this process goes on, which must await the result.
 * @param {string} script
 * @returns {Promise<void>}
 */
export function runBeside(script) {
  const child = spawnAsync(process.execPath, [join(ROOT, script)], { cwd: ROOT, stdio: "inherit" });
  process.once("exit", () => child.kill());
  return new Promise((done) => {
    child.once("exit", (status) => (status === 0 ? done() : process.exit(status ?? 1)));
  });
}

/**
 * What a program prints, or undefined if it is missing, fails or takes over a minute.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function output(program, args) {
  const result = spawn(program, args, { timeout: 60_000 });
  return result.status === 0 ? result.stdout.toString().trim() : undefined;
}

/** @param {string} sentence */
export function say(sentence) {
  console.error(`etascope: ${sentence}`);
}

/**
 * @param {string} sentence
 * @returns {never}
 */
export function stop(sentence) {
  say(sentence);
  process.exit(1);
}

/** @returns {boolean} */
export function canInstallDebianPackages() {
  return process.getuid?.() === 0 && output("apt-get", ["--version"]) !== undefined;
}

/** @param {string[]} names */
export function installDebianPackages(names) {
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...names], {
    DEBIAN_FRONTEND: "noninteractive",
  });
}
