// The tool in hand, the label that it paints, and what is selected.
import { computed, signal } from "@preact/signals";
import {
  type DrawnLink,
  linksOf,
  MISSING,
  type Point,
} from "../../../state/drawing/drawn-network.ts";
import { linkBetween } from "../../../state/drawing/edits.ts";
import { networkOf } from "../../../state/drawing/following-choices.ts";
import { drawn, newestChoices } from "../../../state/drawing/versions.ts";

export const TOOLS = ["Add", "Move", "Paint", "Erase"] as const;
export type Tool = (typeof TOOLS)[number];

export const tool = signal<Tool>("Add");
/** Whether new links run one way. */
export const oneWay = signal(false);

export const network = computed(() =>
  drawn.value && newestChoices.value ? networkOf(drawn.value, newestChoices.value) : "",
);
export const links = computed(() => (drawn.value ? linksOf(drawn.value, network.value) : []));

/** The attribute that is painted: the one that shapes show. */
export const attribute = computed((): string | undefined => {
  const { shapes, attributes } = newestChoices.value ?? {};
  const names = [...(drawn.value?.attributes.keys() ?? [])];
  const name = shapes ?? (attributes ? attributes[0]?.name : names[0]);
  return names.find((each) => each === name);
});

export const labels = computed(
  () => (attribute.value !== undefined && drawn.value?.attributes.get(attribute.value)) || [],
);
export const wantedLabel = signal<string | undefined>(undefined);
/** The label that is painted, and that new nodes get. */
export const label = computed(
  () => labels.value.find((each) => each === wantedLabel.value) ?? labels.value[0] ?? MISSING,
);

/** A node, by its position in the list, or a link. */
export type Item = number | DrawnLink;

/** The id of a node, or those of a link's ends, which outlast the removal of other nodes. */
const selectedIds = signal<readonly string[]>([]);

export const selected = computed((): Item | undefined => {
  const nodes = drawn.value?.nodes ?? [];
  const ends = selectedIds.value.map((id) => nodes.findIndex((node) => node.id === id));
  if (ends.length === 0 || ends.includes(-1)) return undefined;
  const [source, target] = ends;
  return ends.length === 1 ? source : linkBetween(links.value, { source, target });
});

export function selectItem(item: Item | undefined): void {
  const ends = typeof item === "object" ? [item.source, item.target] : [item ?? -1];
  selectedIds.value = ends.flatMap((node) => drawn.peek()?.nodes[node]?.id ?? []);
}

/** Where the keyboard is on the sheet. Undefined while the pointer draws. */
export const cursor = signal<Point | undefined>(undefined);
/** The link that is being drawn, from a node to a point on the sheet. */
export const pendingLink = signal<{ source: number; to: Point } | undefined>(undefined);
