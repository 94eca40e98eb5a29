import type { Modules } from "./types.ts";

export function moduleCount(modules: Modules): number {
  let count = 0;
  for (let node = 0; node < modules.length; node++) {
    if (modules[node] > count) count = modules[node];
  }
  return count;
}

/** Each pair of an earlier and a later module that share nodes, with the flow that they share. */
function overlaps(earlier: Modules, later: Modules, flow?: Float64Array) {
  // Chains of each earlier module's nodes. A map of pairs would hold up a large network's slider.
  const first = new Int32Array(moduleCount(earlier) + 1).fill(-1);
  const next = new Int32Array(earlier.length);
  for (let node = earlier.length - 1; node >= 0; node--) {
    next[node] = first[earlier[node]];
    first[earlier[node]] = node;
  }
  // One list for each field of a pair, since thousands of small objects are slow to make.
  const [froms, tos, shared]: number[][] = [[], [], []];
  const latest = new Int32Array(moduleCount(later) + 1).fill(-1);
  for (let from = 1; from < first.length; from++) {
    const own = tos.length;
    for (let node = first[from]; node >= 0; node = next[node]) {
      const to = later[node];
      if (!to) continue;
      const weight = flow ? flow[node] : 1;
      if (latest[to] >= own) shared[latest[to]] += weight;
      else {
        latest[to] = tos.push(to) - 1;
        froms.push(from);
        shared.push(weight);
      }
    }
  }
  return { froms, tos, shared, earlierSlots: first.length, laterSlots: latest.length };
}

/** For each earlier module, the later one that carries it on, or 0. Most shared flow goes first. */
export function heirsOf(earlier: Modules, later: Modules, flow?: Float64Array): Uint32Array {
  const { froms, tos, shared, earlierSlots, laterSlots } = overlaps(earlier, later, flow);
  const heirs = new Uint32Array(earlierSlots);
  const claimed = new Uint8Array(laterSlots);
  const pairs = tos.map((_, pair) => pair);
  pairs.sort((a, b) => shared[b] - shared[a] || froms[a] - froms[b] || tos[a] - tos[b]);
  for (const pair of pairs) {
    if (heirs[froms[pair]] || claimed[tos[pair]]) continue;
    heirs[froms[pair]] = tos[pair];
    claimed[tos[pair]] = 1;
  }
  return heirs;
}

/** The nodes that left their module. A module that only has a new number has not changed. */
export function changedNodes(earlier: Modules, later: Modules, flow?: Float64Array): Uint32Array {
  const heirs = heirsOf(earlier, later, flow);
  const changed: number[] = [];
  for (let node = 0; node < later.length; node++) {
    if (heirs[earlier[node]] !== later[node]) changed.push(node);
  }
  return Uint32Array.from(changed);
}
