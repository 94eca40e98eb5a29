import type { Modules } from "./types.ts";

export function moduleCount(modules: Modules): number {
  let count = 0;
  for (let node = 0; node < modules.length; node++) count = Math.max(count, modules[node]);
  return count;
}

/** For each earlier module, the later one that carries it on, or 0. Most shared flow goes first. */
export function heirsOf(earlier: Modules, later: Modules, flow?: Float64Array): Uint32Array {
  const width = moduleCount(later) + 1;
  const shared = new Map<number, number>();
  for (let node = 0; node < later.length; node++) {
    if (!earlier[node] || !later[node]) continue;
    const pair = earlier[node] * width + later[node];
    shared.set(pair, (shared.get(pair) ?? 0) + (flow?.[node] ?? 1));
  }
  const heirs = new Uint32Array(moduleCount(earlier) + 1);
  const claimed = new Uint8Array(width);
  for (const [pair] of [...shared].sort((a, b) => b[1] - a[1] || a[0] - b[0])) {
    const [from, to] = [Math.floor(pair / width), pair % width];
    if (heirs[from] || claimed[to]) continue;
    heirs[from] = to;
    claimed[to] = 1;
  }
  return heirs;
}

/** The nodes that left their module. A module that only has a new number has not changed. */
export function changedNodes(earlier: Modules, later: Modules, flow?: Float64Array): Uint32Array {
  const heirs = heirsOf(earlier, later, flow);
  return later.map((_, node) => node).filter((node) => heirs[earlier[node]] !== later[node]);
}
