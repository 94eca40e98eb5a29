import type { Modules } from "./types.ts";

export function moduleCount(modules: Modules): number {
  let count = 0;
  for (let node = 0; node < modules.length; node++) count = Math.max(count, modules[node]);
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
  const pairs: { from: number; to: number; shared: number }[] = [];
  const latest = new Int32Array(moduleCount(later) + 1).fill(-1);
  for (let from = 1; from < first.length; from++) {
    const own = pairs.length;
    for (let node = first[from]; node >= 0; node = next[node]) {
      const to = later[node];
      if (!to) continue;
      if (latest[to] < own) latest[to] = pairs.push({ from, to, shared: 0 }) - 1;
      pairs[latest[to]].shared += flow ? flow[node] : 1;
    }
  }
  return { pairs, earlierSlots: first.length, laterSlots: latest.length };
}

/** For each earlier module, the later one that carries it on, or 0. Most shared flow goes first. */
export function heirsOf(earlier: Modules, later: Modules, flow?: Float64Array): Uint32Array {
  const { pairs, earlierSlots, laterSlots } = overlaps(earlier, later, flow);
  const heirs = new Uint32Array(earlierSlots);
  const claimed = new Uint8Array(laterSlots);
  pairs.sort((a, b) => b.shared - a.shared || a.from - b.from || a.to - b.to);
  for (const { from, to } of pairs) {
    if (heirs[from] || claimed[to]) continue;
    heirs[from] = to;
    claimed[to] = 1;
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
