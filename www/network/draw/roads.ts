// The bundles of links between the discs of the map.
import { moduleCount } from "../matching.ts";
import { memoLast } from "../memo.ts";
import type { Graph, Modules } from "../types.ts";
import type { MapDisc } from "./mapDiscs.ts";

const LINKED_DISCS = 200;
const MOST_ROADS = 160;

export interface Road {
  readonly from: MapDisc;
  readonly to: MapDisc;
  readonly weight: number;
}

/** The heaviest bundles between the largest modules, heaviest first. */
export const roadsOf = memoLast((discs: MapDisc[], graph: Graph, modules: Modules): Road[] => {
  const linked = discs.slice(0, LINKED_DISCS);
  const ranks = new Int16Array(moduleCount(modules) + 1).fill(-1);
  for (const [rank, { module }] of linked.entries()) ranks[module] = rank;
  const { sources, targets, weights } = graph;
  const between = new Float64Array(linked.length ** 2);
  for (let link = 0; link < sources.length; link++) {
    const a = ranks[modules[sources[link]]];
    const b = ranks[modules[targets[link]]];
    if (a >= 0 && b >= 0 && a !== b) {
      between[Math.min(a, b) * linked.length + Math.max(a, b)] += weights[link];
    }
  }
  const roads: Road[] = [];
  between.forEach((weight, pair) => {
    const [from, to] = [Math.floor(pair / linked.length), pair % linked.length];
    if (weight > 0) roads.push({ from: linked[from], to: linked[to], weight });
  });
  return roads.sort((a, b) => b.weight - a.weight).slice(0, MOST_ROADS);
});
