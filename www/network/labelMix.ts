import { memoLast } from "./memo.ts";
import type { Modules } from "./types.ts";

export interface Share {
  readonly label: number;
  readonly count: number;
}

/** How many nodes of each module have each label, by module number and with the commonest first. */
export function labelMixes(modules: Modules, labels: ArrayLike<number>): Share[][] {
  const counts: Map<number, number>[] = [];
  for (let node = 0; node < modules.length; node++) {
    counts[modules[node]] ??= new Map();
    const own = counts[modules[node]];
    own.set(labels[node], (own.get(labels[node]) ?? 0) + 1);
  }
  return counts.map((own) =>
    Array.from(own, ([label, count]) => ({ label, count })).sort(
      (a, b) => b.count - a.count || a.label - b.label,
    ),
  );
}

/** Keyed on the labels, so that only one partition's mixes are kept. */
export const latestMixes = memoLast((labels: ArrayLike<number> & object, modules: Modules) =>
  labelMixes(modules, labels),
);
