import type { Graph } from "../../www/network/types.ts";

export function graphOf(nodeCount: number, links: number[][]): Graph {
  return {
    names: Array.from({ length: nodeCount }, (_, node) => `node ${node}`),
    sources: Uint32Array.from(links, (link) => link[0]),
    targets: Uint32Array.from(links, (link) => link[1]),
    weights: Float64Array.from(links, (link) => link[2] ?? 1),
  };
}

/** Cliques joined in a ring, then `loose` nodes without links. Each clique is a module. */
export function ringOfCliques(cliques: number, size: number, loose = 0) {
  const linked = cliques * size;
  const links: number[][] = [];
  for (let node = 0; node < linked; node++) {
    for (let other = node - (node % size); other < node; other++) links.push([other, node]);
    if (node % size === size - 1) links.push([node, (node + 1) % linked]);
  }
  const graph = graphOf(linked + loose, links);
  const modules = Uint32Array.from(graph.names, (_, node) =>
    node < linked ? Math.floor(node / size) + 1 : 0,
  );
  return { graph, modules };
}
