import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./programs.js";

/**
 * Does `work` unless the `stamp` file shows that it was done for these very inputs.
 * @param {string} stamp
 * @param {{ files: string[], options?: string }} inputs
 * @param {() => void} work
 */
export function unlessDone(stamp, { files, options = "" }, work) {
  const hash = createHash("sha256").update(options);
  for (const file of files) hash.update(file).update(readFileSync(join(ROOT, file)));
  const digest = hash.digest("hex");
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  rmSync(path, { force: true });
  work();
  writeFileSync(path, digest);
}
