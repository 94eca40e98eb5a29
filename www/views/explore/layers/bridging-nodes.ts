import { partsOf } from "../../../network/states/parts.ts";
import type { Shares } from "../../../network/types.ts";

export interface Bridge {
  readonly node: number;
  /** Its modules, the main one first. */
  readonly modules: readonly number[];
  /** The share of its flow that is not in its main module. */
  readonly outside: number;
}

/** The nodes that are in several modules, by falling share outside their main one. */
export function bridgesOf(shares: Shares): Bridge[] {
  const bridges: Bridge[] = [];
  for (let node = 0; node + 1 < shares.starts.length; node++) {
    if (shares.starts[node + 1] - shares.starts[node] < 2) continue;
    const parts = partsOf(shares, node);
    bridges.push({ node, modules: parts.map(({ module }) => module), outside: 1 - parts[0].share });
  }
  return bridges.sort((a, b) => b.outside - a.outside || a.node - b.node);
}
