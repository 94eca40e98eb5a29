import { dataset } from "./dataset.js";

/** A neuron's class, by the first of these that its type matches. A muscle matches none. */
const CLASSES = {
  pharynx: /^Pharyngeal .*neuron/,
  sensory: /^(Amphid|Cephalic|Mechanosensory|O2|Phasmid|Touch)/,
  motor: /^[^;]*motor neuron/,
  interneuron: /interneuron|^Linker/,
};

/**
 * The neurons of the hermaphrodite C. elegans, weighted by their synapses of both kinds.
 * @param {import("./dataset.js").Packages} packages
 * @returns {object}
 */
export function worm({ require, cect }) {
  const { csvParse, tsvParse } = require("d3-dsv");
  /** @type {Record<string, string>[][]} */
  const [cells, synapses] = [
    csvParse(cect("cect/data/all_cell_info.csv")),
    tsvParse(cect("cect/data/aconnectome_white_1986_whole.csv")),
  ];
  const neurons = new Map(
    cells.flatMap(({ "Cell name": id, Type }) => {
      const found = Object.entries(CLASSES).find(([, pattern]) => pattern.test(Type));
      // After a semicolon comes what an earlier paper called it.
      return found ? [[id, { class: found[0], type: Type.split(";")[0] }]] : [];
    }),
  );
  /** @type {Map<string, Required<import("./dataset.js").ExampleLink>>} */
  const pairs = new Map();
  for (const row of synapses) {
    const [source, target] = [row.pre, row.post].sort();
    if (source === target || !neurons.has(source) || !neurons.has(target)) continue;
    const weight = (pairs.get(`${source} ${target}`)?.weight ?? 0) + Number(row.synapses);
    pairs.set(`${source} ${target}`, { source, target, weight });
  }
  const links = [...pairs.values()];
  const ids = new Set(links.flatMap(({ source, target }) => [source, target]));
  const nodes = [...neurons].filter(([id]) => ids.has(id)).map(([id, labels]) => ({ id, labels }));
  nodes.sort((a, b) => a.id.localeCompare(b.id, "en", { numeric: true }));
  return dataset(nodes, { name: "synapses", links });
}
