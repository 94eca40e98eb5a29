import type { Attribute, Partition } from "../../engine/records.ts";

const MOST_LABELS = 6;

export interface ModuleRow {
  readonly module: number;
  size: number;
  /** The node with most flow, by which a reader knows the module. */
  leader: number;
  /** How many nodes have each label. */
  readonly labels: Map<number, number>;
}

/** The `count` modules with most flow. */
export function moduleRows(
  { modules, moduleCount }: Partition,
  count: number,
  flow: Float64Array,
  attribute?: Attribute,
): ModuleRow[] {
  const rows: ModuleRow[] = Array.from({ length: Math.min(count, moduleCount) }, (_, index) => ({
    module: index + 1,
    size: 0,
    leader: 0,
    labels: new Map(),
  }));
  for (let node = 0; node < modules.length; node++) {
    if (modules[node] === 0 || modules[node] > rows.length) continue;
    const row = rows[modules[node] - 1];
    if (row.size++ === 0 || flow[node] > flow[row.leader]) row.leader = node;
    const label = attribute?.labels[node] ?? 0;
    row.labels.set(label, (row.labels.get(label) ?? 0) + 1);
  }
  return rows;
}

/** A module's commonest labels with their counts, how many nodes have others, and all in words. */
export function labelMix(row: ModuleRow, attribute: Attribute) {
  const common = [...row.labels].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, MOST_LABELS);
  const rest = row.size - common.reduce((sum, [, count]) => sum + count, 0);
  const words = common.map(([label, count]) => `${count} ${attribute.values[label]}`);
  const text = [...words, ...(rest > 0 ? [`${rest} other`] : [])].join(", ");
  return { common, rest, text };
}
