// Installs and runs Infomap from PyPI. It is under the GPL, and stays in an ignored folder.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, say } from "../../scripts/setup/programs.js";
import { once, outFolder } from "./options.js";
import { LABELS_FILE, tenTrials } from "./peer.js";
import { software } from "./report.js";

const VERSION = "2.16.0";

/** @returns {string} the program's path */
function install() {
  const folder = outFolder(`peers/infomap-${VERSION}`);
  const program = join(folder, "bin/infomap");
  if (!existsSync(program)) {
    say(`Installing Infomap ${VERSION} from PyPI.`);
    output("python3", ["-m", "venv", folder]);
    spawnSync(join(folder, "bin/pip"), ["install", "--quiet", `infomap==${VERSION}`], {
      stdio: ["ignore", "ignore", "inherit"],
    });
  }
  if (!existsSync(program)) throw new Error("installing Infomap needs python3, with venv and pip");
  software.add(`Infomap ${VERSION}`);
  return program;
}

const infomapProgram = () => once("install infomap", install);

/** @type {() => string} The Python that has Infomap's package. */
export const peerPython = () => join(dirname(infomapProgram()), "python");

/**
 * Infomap's ten trials on one thread, at η 1 unless the variant has another.
 * @param {import("./networks.js").Network} network
 * @param {import("./etascope.js").Variant} [variant]
 * @param {typeof tenTrials} [trials] left out: they run once, however often they are asked for
 * @returns {Promise<import("./peer.js").PeerRun>}
 */
export function infomap(network, variant = {}, trials = tenTrials) {
  const program = infomapProgram();
  // Several times what it takes: the limit is for a run that hangs.
  const milliseconds = 60_000 + network.rows;
  return trials(
    "Infomap",
    network,
    milliseconds,
    ({ links, labels, args, limit }) => {
      const cwd = outFolder("scratch");
      writeFileSync(join(cwd, "network.txt"), links);
      writeFileSync(join(cwd, LABELS_FILE), labels);
      const all = ["network.txt", ".", ...args, "--num-threads", "1"];
      const result = spawnSync(program, all, { cwd, timeout: limit, killSignal: "SIGKILL" });
      if (result.error && "code" in result.error && result.error.code === "ETIMEDOUT")
        return { log: "" };
      if (result.status !== 0) throw new Error(`Infomap failed: ${result.error ?? result.stderr}`);
      const found = join(cwd, variant.multilevel ? "network.tree" : "network.clu");
      return { log: result.stdout.toString(), clu: readFileSync(found, "utf8") };
    },
    variant,
  );
}
