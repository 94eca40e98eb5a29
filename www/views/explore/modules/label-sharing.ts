// Which labels share modules.
import type { Attribute } from "../../../engine/records.ts";
import { labelCounts, type ModuleStats } from "../../../state/modules/stats.ts";

export interface Sharing {
  readonly label: number;
  /** The nodes with this label that have a module. */
  readonly nodes: number;
  /** The mean, over those nodes, of each label's share of the node's module. Largest first. */
  readonly company: readonly (readonly [label: number, share: number])[];
  /** The modules that hold them, with how many. Most first. */
  readonly modules: readonly (readonly [module: number, nodes: number])[];
}

/** For each of the wanted labels, the one with the closest partner first. Only leaves count. */
export function labelSharing(stats: ModuleStats, attribute: Attribute, wanted: readonly number[]) {
  const sums = new Map(
    wanted.map((label) => [
      label,
      { company: new Map<number, number>(), modules: [] as [number, number][] },
    ]),
  );
  for (let module = 1; module <= stats.partition.moduleCount; module++) {
    const counts = labelCounts(stats.members(module), attribute);
    for (const [label, count] of counts) {
      const sum = sums.get(label);
      if (!sum) continue;
      sum.modules.push([module, count]);
      for (const [other, others] of counts) {
        sum.company.set(
          other,
          (sum.company.get(other) ?? 0) + (count * others) / stats.size[module],
        );
      }
    }
  }
  const falling = (a: readonly number[], b: readonly number[]) => b[1] - a[1] || a[0] - b[0];
  const sharings = [...sums].map(([label, { company, modules }]): Sharing => {
    const nodes = modules.reduce((sum, [, count]) => sum + count, 0);
    const shares = [...company].map(([other, sum]) => [other, sum / nodes] as const);
    return { label, nodes, company: shares.sort(falling), modules: modules.sort(falling) };
  });
  const closest = ({ label, company }: Sharing) =>
    company.find(([other]) => other !== label)?.[1] ?? 0;
  return sharings.sort((a, b) => closest(b) - closest(a));
}
