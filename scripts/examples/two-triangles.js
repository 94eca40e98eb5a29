import { dataset } from "./dataset.js";

const PLACES = { A: [0, 0], B: [0, 100], C: [87, 50], D: [207, 50], E: [294, 0], F: [294, 100] };
const LINKS = "AB AC BC CD DE DF EF";

/**
 * The network of docs/model.md, whose L can be worked out by hand. Its nodes have letters, so that
 * in a sum no name is taken for a number.
 * @returns {object}
 */
export function twoTriangles() {
  const nodes = Object.entries(PLACES).map(([id, position]) => ({
    id,
    labels: { home: "AB".includes(id) ? "town" : "campus" },
    position,
  }));
  const links = LINKS.split(" ").map(([source, target]) => ({ source, target }));
  return dataset(nodes, { name: "links", links });
}
