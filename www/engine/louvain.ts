// Louvain's method, from graphology. It uses no browser API, so Node runs it too.
import { randomLcg } from "d3-random";
import Graph from "graphology";
import louvain from "graphology-communities-louvain";
import type { Description } from "./records.ts";

export interface LouvainJob
  extends Pick<Description, "sources" | "targets" | "weights" | "directed"> {
  readonly nodeCount: number;
  readonly seed: number;
}

/** A group for each node. */
export function louvainGroups({
  nodeCount,
  sources,
  targets,
  weights,
  directed,
  seed,
}: LouvainJob): Uint32Array {
  const graph = new Graph({ type: directed ? "directed" : "undirected" });
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  // Its least gain is a fixed number, so the weights must not be tiny or huge.
  const largest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  for (let link = 0; link < sources.length; link++) {
    graph.addEdge(sources[link], targets[link], { weight: weights[link] / largest });
  }
  const groups = louvain(graph, { rng: randomLcg(seed) });
  return Uint32Array.from({ length: nodeCount }, (_, node) => groups[node]);
}
