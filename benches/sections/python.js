// The Python package from call to result, on one thread: a scipy matrix beside the command line,
// and a networkx graph beside Infomap's package.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { output, ROOT, run } from "../../scripts/setup/programs.js";
import { buildModule, findPython, NO_PYTHON, testEnvironment } from "../../scripts/setup/python.js";
import { etascope, plantedBlocks, score, searchArguments } from "../harness/etascope.js";
import { count, duration, inTurns, steadyTime, times } from "../harness/figures.js";
import { peerPython } from "../harness/infomap.js";
import { options, scaled } from "../harness/options.js";
import { skipped, software } from "../harness/report.js";

/** @typedef {import("../harness/networks.js").Network} Network */

/** @returns {Promise<import("../harness/report.js").Result>} */
export async function measure() {
  const base = findPython();
  if (!base) return skipped(NO_PYTHON);
  const python = testEnvironment(base);
  buildModule(python, options.smoke ? "dev" : "release");
  software.add(output(python, ["--version"]) ?? "Python");
  const target = await matrixTarget(python);

  const peer = peerPython();
  const version = output(python, ["-c", "import networkx; print(networkx.__version__)"]);
  run(peer, ["-m", "pip", "install", "--quiet", `networkx==${version}`]);
  const programs = [
    ["Etascope", python, "networkx"],
    ["Infomap, 1 trial", peer, "infomap-once"],
    ["Infomap, 10 trials", peer, "infomap"],
  ];
  const [targets, details] = [[target], /** @type {import("../harness/report.js").Row[]} */ ([])];
  for (const nodes of [1000, 20_000]) {
    const network = plantedBlocks(Math.max(200, scaled(nodes)));
    if (nodes === 1000) targets.push(await oneTrialTarget(python, peer, network));
    for (const program of programs) {
      details.push(await graphRow(program, network));
    }
  }
  return { targets, details };
}

/**
 * @param {string} python
 * @returns {Promise<import("../harness/report.js").Target>}
 */
async function matrixTarget(python) {
  const network = plantedBlocks(scaled(100_000));
  /** @type {string[]} */
  const found = [];
  const [ofCall, ofCommand] = await inTurns([
    () => {
      const { milliseconds, modules } = call(python, "matrix", network);
      found[0] = modules.join();
      return milliseconds;
    },
    () => {
      const { milliseconds, text } = etascope(searchArguments("partition", network));
      /** @type {import("../harness/etascope.js").Found} */
      const { nodes } = JSON.parse(text);
      found[1] = nodes.map(({ module }) => module).join();
      return milliseconds;
    },
  ]);
  if (found[0] !== found[1]) throw new Error("the call and the command found other partitions");
  return {
    what: `Python, a scipy matrix of ${count(network.rows)} links`,
    target: "No longer than the command line on CSV",
    measured: `${duration(ofCall)} against ${duration(ofCommand)}: ${times(ofCall / ofCommand)}`,
    met: ofCall <= ofCommand,
  };
}

/** @type {(python: string, peer: string, network: Network) => Promise<import("../harness/report.js").Target>} */
async function oneTrialTarget(python, peer, network) {
  const [own, its] = await inTurns([
    () => call(python, "networkx", network).milliseconds,
    () => call(peer, "infomap-once", network).milliseconds,
  ]);
  return {
    what: `Python, a networkx graph of ${count(network.rows)} links`,
    target: "No longer than one trial of Infomap's package",
    measured: `${duration(own)} against ${duration(its)}: ${times(own / its)}`,
    met: own <= its,
  };
}

/** @type {(program: string[], network: Network) => Promise<import("../harness/report.js").Row>} */
async function graphRow([name, python, kind], network) {
  /** @type {[string, number][]} */
  let modules = [];
  const milliseconds = await steadyTime(() => {
    const result = call(python, kind, network);
    modules = result.modules;
    return result.milliseconds;
  });
  const nodes = modules.map(([id, module]) => ({ id, module }));
  return {
    "networkx graph": `${count(network.nodes)} nodes, ${count(network.rows)} links`,
    Package: name,
    "Call to result": duration(milliseconds),
    "Bits at η 1": score(network, nodes).codelength.total.toFixed(6),
  };
}

/** @type {(python: string, kind: string, network: Network) => { milliseconds: number, modules: any[] }} */
function call(python, kind, { files, attribute, rows }) {
  const script = join(ROOT, "benches/sections/python.py");
  // Several times what it takes: the limit is for a run that hangs.
  const limits = { maxBuffer: 2 ** 30, timeout: 60_000 + rows };
  const result = spawnSync(python, [script, kind, ...files, attribute], limits);
  if (result.status !== 0) throw new Error(`${kind}: ${result.error ?? result.stderr}`);
  return JSON.parse(result.stdout.toString());
}
