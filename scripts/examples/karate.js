import { dataset } from "./dataset.js";

/**
 * Zachary's karate club, with the members numbered from 1 as he numbered them.
 * @param {import("./dataset.js").Packages} packages
 * @returns {object}
 */
export function karate({ require }) {
  const club = require("graphology-generators/social/karate-club")(require("graphology"));
  /** @type {{ nodes: { key: string, attributes: { club: string } }[], edges: { source: string, target: string }[] }} */
  const { nodes, edges } = club.export();
  const id = (/** @type {string} */ key) => String(Number(key) + 1);
  return dataset(
    nodes.map(({ key, attributes }) => ({ id: id(key), labels: attributes })),
    {
      name: "friendship",
      links: edges.map(({ source, target }) => ({ source: id(source), target: id(target) })),
    },
  );
}
