// Modules in small separate pieces of the network, which no setting can join to the rest.
import type { Graph } from "../../../network/types.ts";
import { type ModuleStats, ROOT } from "../../../state/modules/stats.ts";

const known = new WeakMap<Graph, Uint8Array>();

function inSmallPiece(graph: Graph): Uint8Array {
  const have = known.get(graph);
  if (have) return have;
  const root = Uint32Array.from(graph.names.keys());
  const find = (node: number) => {
    let at = node;
    while (root[at] !== at) at = root[at] = root[root[at]];
    return at;
  };
  graph.sources.forEach((source, link) => {
    root[find(source)] = find(graph.targets[link]);
  });
  const size = new Uint32Array(root.length);
  let largest = 0;
  for (const node of root.keys()) largest = Math.max(largest, ++size[find(node)]);
  const small = Uint8Array.from(root.keys(), (node) => Number(size[find(node)] < largest / 20));
  known.set(graph, small);
  return small;
}

/** The top modules, by falling flow: those of the network's body, and those apart from it. */
export function topModules(stats: ModuleStats, graph: Graph) {
  const small = inSmallPiece(graph);
  const [body, apart]: number[][] = [[], []];
  for (const module of stats.children(ROOT)) {
    (small[stats.leader[module]] ? apart : body).push(module);
  }
  return { body, apart };
}

/** The main modules are the fewest that hold this share of the flow. */
export const MAIN_SHARE = 0.8;

/** How many of these modules, in falling order, are the main ones among them. */
export function mainModuleCount({ flow }: ModuleStats, modules: readonly number[]): number {
  let missing = MAIN_SHARE * modules.reduce((sum, module) => sum + flow[module], 0);
  let count = 0;
  while (count < modules.length && missing > 1e-12) missing -= flow[modules[count++]];
  return count;
}
