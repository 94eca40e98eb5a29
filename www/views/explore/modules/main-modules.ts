// Which modules the list counts first: the main ones, and not those in small separate pieces.
import { smallPiecesOf } from "../../../network/layout/pieces.ts";
import type { Graph } from "../../../network/types.ts";
import { type ModuleStats, ROOT } from "../../../state/modules/stats.ts";

/** The top modules, by falling flow: those of the network's body, and those apart from it. */
export function topModules(stats: ModuleStats, graph: Graph) {
  const small = smallPiecesOf(graph);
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
