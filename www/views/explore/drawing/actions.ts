// What the pointer, the keys and the fields do to the drawing.
import {
  type DrawnLink,
  type DrawnNetwork,
  FIRST_ATTRIBUTE,
  type Point,
} from "../../../state/drawing/drawn-network.ts";
import {
  addLabel,
  addNode,
  type Ends,
  linkBetween,
  paintNode,
  putLink,
  removeLink,
  removeNode,
} from "../../../state/drawing/edits.ts";
import { editDrawing } from "../../../state/drawing/versions.ts";
import {
  attribute,
  type Item,
  label,
  links,
  network,
  oneWay,
  selected,
  selectItem,
  tool,
  wantedLabel,
} from "./tool-state.ts";

function painted(now: DrawnNetwork, node: number): DrawnNetwork {
  const name = attribute.peek();
  return name === undefined ? now : paintNode(now, node, name, label.peek());
}

/** A link that is drawn over another keeps its weight. */
function linked(now: DrawnNetwork, ends: Ends): DrawnNetwork {
  const weight = linkBetween(links.peek(), ends)?.weight ?? 1;
  return putLink(now, network.peek(), { ...ends, weight, oneWay: oneWay.peek() });
}

/** With `source`, a link leads from that node to the new one. */
export function addAt(point: Point, source?: number): void {
  selectItem(undefined);
  editDrawing((now) => {
    const target = now.nodes.length;
    const grown = painted(addNode(now, point), target);
    return source === undefined ? grown : linked(grown, { source, target });
  });
}

export function link(ends: Ends): void {
  editDrawing((now) => linked(now, ends));
}

/** Selects the link between two nodes, and draws it first if there is none. */
export function selectLink(ends: Ends): void {
  if (!linkBetween(links.peek(), ends)) link(ends);
  selectItem(linkBetween(links.peek(), ends));
}

export function changeLink(old: DrawnLink, change: Partial<DrawnLink>): void {
  const [name, next] = [network.peek(), { ...old, ...change }];
  editDrawing((now) =>
    putLink(next.source === old.source ? now : removeLink(now, name, old), name, next),
  );
  selectItem(next);
}

export function paint(node: number, gesture?: object): void {
  editDrawing((now) => painted(now, node), gesture);
}

/** New nodes get this label from now on, and the selected node at once. */
export function pickLabel(text: string): void {
  wantedLabel.value = text;
  const [name, node] = [attribute.peek() ?? FIRST_ATTRIBUTE, selected.peek()];
  editDrawing((now) => {
    const known = addLabel(now, name, text);
    return typeof node === "number" ? paintNode(known, node, name, text) : known;
  });
}

export function remove(item: Item): void {
  editDrawing((now) =>
    typeof item === "number" ? removeNode(now, item) : removeLink(now, network.peek(), item),
  );
}

/** What a click or Enter does, on an item or on empty ground. */
export function applyTool(item: Item | undefined, point: Point): void {
  const inHand = tool.peek();
  if (item === undefined && inHand === "Add") addAt(point);
  else if (item !== undefined && inHand === "Erase") remove(item);
  else if (typeof item === "number" && inHand === "Paint") paint(item);
  else selectItem(item);
}
