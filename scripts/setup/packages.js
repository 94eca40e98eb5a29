import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, say, stop } from "./programs.js";
import { unlessDone } from "./stamp.js";

/**
 * Reads ranges such as "^1.2.0 || >=3.4.0", as no library for that is installed yet.
 * @param {string} version
 * @param {string} range
 * @returns {boolean}
 */
export function inRange(version, range) {
  const [major] = version.split(".");
  return range.split(" || ").some((part) => {
    const least = part.replace(/^\D+/, "");
    const lateEnough = version.localeCompare(least, "en", { numeric: true }) >= 0;
    return lateEnough && (part.startsWith(">=") || least.startsWith(`${major}.`));
  });
}

/** Installs the npm packages, unless they match the lock file, this Node and this machine. */
export function installPackages() {
  const { node } = process.versions;
  const { engines } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  if (!inRange(node, engines.node)) {
    stop(`The build needs Node ${engines.node}, but this is ${node}. Run: nvm install --lts`);
  }
  const options = [node, process.platform, process.arch].join(" ");
  unlessDone("node_modules/.etascope-stamp", { files: ["package-lock.json"], options }, () => {
    say("Installing the npm packages.");
    // npm leaves out the native packages that do not suit a Node or a machine, and `npm install`
    // may not add them later, so start afresh.
    // Our own install scripts would start this set-up again, and no dependency needs any.
    const quiet = ["--no-audit", "--no-fund"];
    const all = ["--include=dev", "--include=optional"];
    run("npm", ["ci", ...all, "--prefer-offline", "--ignore-scripts", ...quiet]);
  });
}
