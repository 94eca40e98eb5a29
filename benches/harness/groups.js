// Seeded networks with planted groups, like those that a class or a researcher brings.
import { bisectRight, cumsum, range } from "d3-array";
import { randomInt, randomLcg, randomPareto, randomUniform } from "d3-random";
import { plainCells } from "./networks.js";
import { once, scaled } from "./options.js";
import { writeNetwork } from "./shapes.js";

/** @typedef {import("./networks.js").Network} Network */
/** @typedef {() => number} Random */
/** @typedef {[first: number, end: number]} Span of nodes */

/** Degrees fall off with the power 2.5, and none is expected to pass 20 times the least. */
const [DEGREE_TAIL, HEAVIEST] = [1.5, 20];

/** @type {(seed: number) => Random} */
function randomFor(seed) {
  const random = randomLcg(Math.imul(seed, 0x9e3779b1) >>> 0);
  // Seeds that are close give nearly the same first number.
  random();
  return random;
}

/**
 * Draws distinct links. Both ends are drawn by their `weights`, the second from `spanFor` the first.
 * Every node starts one link, so that none is left out.
 * @param {{ weights: number[], degree: number, spanFor: (node: number) => Span }} shape
 * @param {Random} random
 * @returns {string[]} rows of a link list
 */
function drawLinks({ weights, degree, spanFor }, random) {
  const [sums, links] = [cumsum([0, ...weights]), new Set()];
  const draw = (/** @type {Span} */ [first, end]) =>
    bisectRight(sums, sums[first] + random() * (sums[end] - sums[first])) - 1;
  for (let next = 0; next < weights.length || links.size < (degree * weights.length) / 2; ) {
    const node = next < weights.length ? next : draw([0, weights.length]);
    const span = spanFor(node);
    // A repeated link is drawn again in the same span, which keeps the share between groups.
    for (let tries = 0, before = links.size; tries < 20 && links.size === before; tries++) {
      const other = draw(span);
      if (other !== node) links.add(`${Math.min(node, other) + 1},${Math.max(node, other) + 1}`);
      if (links.size > before) next++;
    }
  }
  return [...links];
}

/**
 * Groups of 10 to 60 nodes, with heavy-tailed degrees. The seed also draws the mean degree (5 to
 * 10), the share of links between groups (20 to 30%) and the number of labels (3 to 12). A node
 * has its group's label, or with a chance of 30% a random one.
 * @param {number} nodes
 * @param {number} [seed] networks with one seed differ only in size
 * @returns {Network}
 */
export function plantedGroups(nodes, seed = nodes) {
  const name = `groups-${nodes}-${seed}`;
  return once(`network ${name}`, () => {
    const random = randomFor(seed);
    const [whole, uniform] = [randomInt.source(random), randomUniform.source(random)];
    const [degree, between, labels] = [uniform(5, 10)(), uniform(0.2, 0.3)(), whole(3, 13)()];
    /** @type {{ span: Span, label: number }[]} */
    const groupOf = [];
    // Even the smallest network has three groups.
    const size = whole(10, Math.max(10, Math.min(60, nodes / 3)) + 1);
    for (let group = 0; groupOf.length < nodes; group++) {
      const [first, wanted] = [groupOf.length, groupOf.length + size()];
      const end = wanted + 10 > nodes ? nodes : wanted;
      while (groupOf.length < end) groupOf.push({ span: [first, end], label: group % labels });
    }
    const weight = randomPareto.source(random)(DEGREE_TAIL);
    const weights = range(nodes).map(() => Math.min(weight(), HEAVIEST));
    /** @type {(node: number) => Span} */
    const spanFor = (node) => {
      const { span } = groupOf[node];
      // A link to anywhere may land in its own group by chance.
      return random() < between / (1 - (span[1] - span[0]) / nodes) ? [0, nodes] : span;
    };
    const links = drawLinks({ weights, degree, spanFor }, random);
    const rows = groupOf.map(
      ({ label }, node) => `${node + 1},L${random() < 0.3 ? whole(labels)() : label}`,
    );
    return writeNetwork(name, links, ["id,label", ...rows], "label");
  });
}

/**
 * The same links with many attributes. In each, a node keeps its label, or with a chance of 30%
 * takes that of a random node.
 * @param {Network} network
 * @param {number} count
 * @returns {{ network: Network, names: string[] }}
 */
export function withAttributes({ name, files }, count) {
  const [[, ...links], [, ...nodes]] = files.map(plainCells);
  const [random, names] = [randomFor(count), range(count).map((at) => `a${at + 1}`)];
  const anyNode = randomInt.source(random)(nodes.length);
  const rows = nodes.map(([id, label]) => [
    id,
    ...names.map(() => (random() < 0.3 ? nodes[anyNode()][1] : label)),
  ]);
  const table = [["id", ...names], ...rows].map(String);
  return { network: writeNetwork(`${name}-${count}`, links.map(String), table, names[0]), names };
}

/** @type {(sizes: number[]) => Network[]} two networks of each size */
const twoOfEach = (sizes) =>
  sizes.flatMap((nodes) => [0, 1].map((seed) => plantedGroups(nodes, nodes + seed)));

export const smallGroups = () => twoOfEach([60, 100, 200, 350, 600, 1000].slice(0, scaled(6)));

export const middlingGroups = () => twoOfEach([3000, 6000, 12_000].map(scaled));

/**
 * Small groups inside three to five large ones. A small group has one label, for four nodes in
 * five, so the labels cut across the large groups. The seed also draws the sizes.
 * @param {number} seed
 * @returns {Network}
 */
export function nestedGroups(seed) {
  const name = `nested-${seed}`;
  return once(`network ${name}`, () => {
    const random = randomFor(seed);
    const whole = randomInt.source(random);
    const [small, labels] = [whole(15, 26)(), whole(3, 7)()];
    const large = small * whole(10, 25)();
    const nodes = large * whole(3, 6)();
    /** @type {(node: number) => Span} */
    const spanFor = (node) => {
      const chance = random();
      const size = chance < 0.78 ? small : chance < 0.98 ? large : nodes;
      return [node - (node % size), node - (node % size) + size];
    };
    const links = drawLinks({ weights: range(nodes).map(() => 1), degree: 7, spanFor }, random);
    const rows = range(nodes).map(
      (node) =>
        `${node + 1},L${random() < 0.2 ? whole(labels)() : Math.floor(node / small) % labels}`,
    );
    return writeNetwork(name, links, ["id,label", ...rows], "label");
  });
}
