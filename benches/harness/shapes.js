// Seeded networks of several shapes, written as CSV. Every node has a link.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "d3-array";
import { once, outFolder, scaled } from "./options.js";

/** @typedef {import("./networks.js").Network} Network */
/** @typedef {(bound: number) => number} Below draws a whole number under `bound` */
/** @typedef {(node: number, below: Below, ends: number[]) => number[]} Partners */

/**
 * @param {string} name
 * @param {string[]} links rows, without a header
 * @param {string[]} table the node table's rows, header first
 * @param {string} attribute
 * @returns {Network}
 */
export function writeNetwork(name, links, table, attribute) {
  const tables = { links: ["source,target", ...links], nodes: table };
  const files = Object.entries(tables).map(([kind, lines]) => {
    const file = join(outFolder(`networks/${name}`), `${kind}.csv`);
    writeFileSync(file, `${lines.join("\n")}\n`);
    return file;
  });
  return { name, files, attribute, nodes: table.length - 1, rows: links.length };
}

/**
 * Nodes arrive one by one, in groups of `size`, and each links to its `partners`. `ends` lists
 * both ends of every link so far. The attributes `two`, `eight` and `fifty` have that many labels,
 * which follow the group for four nodes in five.
 * @param {string} name
 * @param {{ nodes: number, size: number, partners: Partners }} shape
 * @returns {Network}
 */
function grown(name, { nodes, size, partners }) {
  return once(`network ${name}`, () => {
    let state = 2019;
    /** @type {Below} */
    const below = (bound) => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return Math.floor((state / 2 ** 32) * bound);
    };
    /** @type {number[]} */
    const ends = [];
    const [links, table] = [/** @type {string[]} */ ([]), ["id,two,eight,fifty"]];
    for (let node = 0; node < nodes; node++) {
      for (const other of new Set(partners(node, below, ends))) {
        if (other === node || other >= nodes) continue;
        ends.push(node, other);
        links.push(`${node + 1},${other + 1}`);
      }
      const label = below(5) > 0 ? Math.floor(node / size) : below(200);
      table.push(`${node + 1},L${label % 2},L${label % 8},L${label % 50}`);
    }
    return writeNetwork(name, links, table, "eight");
  });
}

/**
 * Groups of `size`, in which each node starts `degree` links, one in five to anywhere.
 * @param {number} nodes
 * @param {{ name?: string, size?: number, degree?: number }} [shape]
 * @returns {Network}
 */
export function grouped(nodes, { name = `grouped-${nodes}`, size = 50, degree = 5 } = {}) {
  /** @type {Partners} */
  const partners = (node, below) =>
    range(degree).map(() => (below(5) > 0 ? node - (node % size) + below(size) : below(nodes)));
  return grown(name, { nodes, size, partners });
}

/** @returns {Network[]} */
export function shapes() {
  return [
    // Preferential attachment: twice among recent links, which makes groups, and once among all.
    grown("heavy-tailed", {
      nodes: scaled(3000),
      size: 60,
      partners: (node, below, ends) =>
        [300, 300, ends.length].map((reach) =>
          node === 0 ? 1 : ends[ends.length - 1 - below(Math.min(reach, ends.length))],
        ),
    }),
    grouped(scaled(2100), { name: "dense", size: scaled(150), degree: scaled(50) }),
    // A random tree, with one more link for every twentieth node.
    grown("tree-like", {
      nodes: scaled(4000),
      size: 100,
      partners: (node, below) =>
        [node - 1 - below(Math.min(node, 100)), ...(below(20) === 0 ? [below(node)] : [])].filter(
          (other) => other >= 0,
        ),
    }),
    grown("many-components", {
      nodes: scaled(4000),
      size: 25,
      partners: (node, below) =>
        range(1 + below(2)).map(() => node - (node % 25) + below(node % 25)),
    }),
  ];
}
