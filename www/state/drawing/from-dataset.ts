// Any data as a network to draw on.
import type { Dataset, LinkList, Settings } from "../../engine/records.ts";
import type { DrawnLink, DrawnNetwork } from "./drawn-network.ts";

type Reading = Pick<Settings, "flow" | "repeats">;

/** One link for each line of the picture: repeats are merged, and equal opposite links joined. */
function drawnLinks(list: LinkList, { flow, repeats }: Reading): DrawnLink[] {
  // Links that declare nothing have a direction only while the flow follows it.
  const directed = list.directed || (!list.mutual && flow !== "undirected");
  const addsUp = (repeats ?? (list.weights ? "sum" : "once")) === "sum";
  const byEnds = new Map<string, DrawnLink>();
  const keyOf = (a: number, b: number) => (directed || a < b ? `${a} ${b}` : `${b} ${a}`);
  for (const [row, source] of list.sources.entries()) {
    const [target, more] = [list.targets[row], list.weights?.[row] ?? 1];
    const known = byEnds.get(keyOf(source, target))?.weight ?? 0;
    const weight = addsUp ? Math.min(known + more, Number.MAX_VALUE) : Math.max(known, more);
    if (weight > 0) byEnds.set(keyOf(source, target), { source, target, weight, oneWay: directed });
  }
  return [...byEnds.values()].flatMap((link) => {
    const { source, target, weight } = link;
    if (!directed || byEnds.get(keyOf(target, source))?.weight !== weight) return [link];
    return source <= target ? [{ ...link, oneWay: false }] : [];
  });
}

/** `positions` has x and y of each node in turn. */
export function fromDataset(
  { ids, names, attributes, networks, notes }: Dataset,
  positions: ArrayLike<number>,
  reading: Reading,
): DrawnNetwork {
  return {
    nodes: ids.map((id, node) => ({
      id,
      name: names[node] ?? id,
      x: positions[2 * node],
      y: positions[2 * node + 1],
      labels: new Map(attributes.map(({ name, values, labels }) => [name, values[labels[node]]])),
    })),
    attributes: new Map(attributes.map(({ name, values }) => [name, values])),
    links: new Map(networks.map((list) => [list.name, drawnLinks(list, reading)])),
    notes,
  };
}
