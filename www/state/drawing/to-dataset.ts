// A drawn network as data like any other.
import type { Attribute, Dataset, LinkList } from "../../engine/records.ts";
import { type DrawnLink, type DrawnNetwork, hasOneWay, labelOf, MISSING } from "./drawn-network.ts";

const BY_TEXT = new Intl.Collator("en", { numeric: true });

/** Bins need numbers by rising value, and `MISSING` last. */
function labelOrder(a: string, b: string): number {
  const kind = (label: string) => (label === MISSING ? 2 : Number.isFinite(+label) ? 0 : 1);
  return kind(a) - kind(b) || +a - +b || BY_TEXT.compare(a, b);
}

export function attributeOf({ nodes }: DrawnNetwork, name: string): Attribute {
  const ofNodes = nodes.map((node) => labelOf(node, name));
  const values = [...new Set(ofNodes)].sort(labelOrder);
  return { name, values, labels: Uint32Array.from(ofNodes, (label) => values.indexOf(label)) };
}

/** Among one-way links, each of the others is listed in both directions. */
export function linkListOf(name: string, links: readonly DrawnLink[]): LinkList {
  const directed = hasOneWay(links);
  const rows = links.flatMap((link) =>
    directed && !link.oneWay && link.source !== link.target
      ? [link, { ...link, source: link.target, target: link.source }]
      : [link],
  );
  const weights = Float64Array.from(rows, ({ weight }) => weight);
  return {
    name,
    sources: Uint32Array.from(rows, ({ source }) => source),
    targets: Uint32Array.from(rows, ({ target }) => target),
    weights: weights.some((weight) => weight !== 1) ? weights : undefined,
    directed,
    mutual: !directed,
  };
}

/** A workspace needs a link in every network. The core drops one of zero weight. */
const NO_LINK: DrawnLink = { source: 0, target: 0, weight: 0, oneWay: false };

export function toDataset(drawn: DrawnNetwork): Dataset {
  const { nodes, attributes, links, notes } = drawn;
  return {
    ids: nodes.map(({ id }) => id),
    names: nodes.some(({ id, name }) => name !== id) ? nodes.map(({ name }) => name) : [],
    attributes: [...attributes.keys()].map((name) => attributeOf(drawn, name)),
    networks: [...links].map(([name, each]) =>
      linkListOf(name, each.length > 0 || nodes.length === 0 ? each : [NO_LINK]),
    ),
    notes,
  };
}
