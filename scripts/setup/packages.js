import { run, say, stop } from "./programs.js";
import { unlessDone } from "./stamp.js";

/** Installs the npm packages, unless they match the lock file. */
export function installPackages() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    stop(`Node ${process.versions.node} is older than 20.19. Run: nvm install --lts`);
  }
  unlessDone("node_modules/.etascope-stamp", { files: ["package-lock.json"] }, () => {
    say("Installing the npm packages.");
    // Our own install scripts would start this set-up again, and no dependency needs any.
    run("npm", [
      "install",
      "--no-save",
      "--include=dev",
      "--ignore-scripts",
      "--no-audit",
      "--no-fund",
    ]);
  });
}
