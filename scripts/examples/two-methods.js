// Generated networks on which the map equation and modularity part ways.
import { range } from "d3-array";
import { randomLcg } from "d3-random";
import { dataset } from "./dataset.js";

/** @type {(source: number, target: number, weight?: number) => import("./dataset.js").ExampleLink} */
const link = (source, target, weight) => ({
  source: `${source + 1}`,
  target: `${target + 1}`,
  weight,
});

/** @type {(count: number, labels: (node: number) => Record<string, string>, position?: (node: number) => number[]) => import("./dataset.js").ExampleNode[]} */
const numbered = (count, labels, position) =>
  range(count).map((node) => ({
    id: `${node + 1}`,
    labels: labels(node),
    position: position?.(node),
  }));

/** @type {(turn: number, radius: number) => number[]} */
const around = (turn, radius) =>
  [Math.sin, Math.cos].map((wave) => radius * wave(2 * Math.PI * turn));

/**
 * Groups on a ring, each a small ring itself. A group's first node faces the group before it.
 * @type {(groups: number, size: number, radius: number) => (node: number) => number[]}
 */
const onRings = (groups, size, radius) => (node) => {
  const turn = Math.floor(node / size) / groups;
  const [middle, own] = [around(turn, 1000), around(turn - 0.3 - (node % size) / size, radius)];
  return middle.map((at, axis) => Math.round(at + own[axis]));
};

/** @returns {object} 1,000 nodes and 2,000 links, all equally likely */
export function randomGraph() {
  const random = randomLcg(1);
  const links = new Map();
  while (links.size < 2000) {
    const [a, b] = [random(), random()]
      .map((share) => Math.floor(1000 * share))
      .sort((a, b) => a - b);
    if (a !== b) links.set(`${a} ${b}`, link(a, b));
  }
  const nodes = numbered(1000, () => ({ coin: random() < 0.5 ? "heads" : "tails" }));
  return dataset(nodes, { name: "links", links: [...links.values()] });
}

/** @returns {object} so many cliques that modularity is higher with pairs of them */
export function ringOfCliques() {
  const [cliques, size] = [20, 4];
  const links = range(0, cliques * size, size).flatMap((first) => [
    ...range(size).flatMap((a) => range(a).map((b) => link(first + b, first + a))),
    link(first + 1, (first + size) % (cliques * size)),
  ]);
  const labels = (/** @type {number} */ node) => ({
    role: node % size < 2 ? "bridge" : "inner",
    clique: `${1 + Math.floor(node / size)}`.padStart(2, "0"),
  });
  return dataset(numbered(cliques * size, labels, onRings(cliques, size, 105)), {
    name: "links",
    links,
  });
}

/** @returns {object} a square lattice, labelled by the side of its diagonal */
export function grid() {
  const side = 18;
  const place = (/** @type {number} */ node) => [node % side, Math.floor(node / side)];
  const links = range(side * side).flatMap((node) => [
    ...(place(node)[0] + 1 < side ? [link(node, node + 1)] : []),
    ...(place(node)[1] + 1 < side ? [link(node, node + side)] : []),
  ]);
  const labels = (/** @type {number} */ node) => ({
    side: place(node)[0] > place(node)[1] ? "upper" : "lower",
  });
  return dataset(numbered(side * side, labels, place), { name: "links", links });
}

/**
 * One-way loops. Heavy links lead from each into the next, but only from the loop's last node, so
 * that the weight lies between the loops and the walk stays in them.
 * @returns {object}
 */
export function loops() {
  const [count, size] = [5, 6];
  const links = range(count * size).flatMap((node) => {
    const [first, step] = [node - (node % size), node % size];
    const next = (first + size) % (count * size);
    const onwards = step === 1 ? [link(node, next, 8)] : [];
    return [link(node, first + ((step + 1) % size), step === 1 ? 8 : 1), ...onwards];
  });
  const labels = (/** @type {number} */ node) => ({ half: node % size < 3 ? "gate" : "far side" });
  return dataset(numbered(count * size, labels, onRings(count, size, 380)), {
    name: "links",
    links,
    directed: true,
  });
}
