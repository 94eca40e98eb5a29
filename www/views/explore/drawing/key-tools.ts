// Drawing with the keyboard, which moves a cursor over the sheet.
import { type Diagram, pointOnScreen } from "../../../network/draw/diagram.ts";
import type { Parts } from "../../../network/NetworkCanvas.tsx";
import type { Point } from "../../../state/drawing/drawn-network.ts";
import { linkBetween, moveNode } from "../../../state/drawing/edits.ts";
import { drawn, editDrawing } from "../../../state/drawing/versions.ts";
import { addAt, applyTool, link, pickLabel, remove, selectLink } from "./actions.ts";
import { itemNear, nodeNear, onSheet } from "./item-at.ts";
import { cursor, labels, links, pendingLink, selected, selectItem } from "./tool-state.ts";

export const KEY_HELP =
  "The arrow keys move the cursor. N and P move it to the next or previous node. Enter adds or selects a node. L starts and ends " +
  "a link. Shift and an arrow key move a node, 1 to 9 give it a label, F2 names it, and Delete removes it.";

/** In pixels. */
const [STEP, NUDGE, SLACK] = [40, 10, 5];
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, -1],
  arrowdown: [0, 1],
};

const middleOf = (diagram: Diagram) => onSheet(diagram, [diagram.width / 2, diagram.height / 2]);

/** The camera follows only once the cursor leaves the picture. */
function moveCursor({ renderer, panZoom }: Parts, diagram: Diagram, { x, y }: Point): void {
  cursor.value = { x, y };
  const pending = pendingLink.peek();
  if (pending) pendingLink.value = { ...pending, to: { x, y } };
  const [left, top] = pointOnScreen(diagram, x, y);
  const back = (at: number, most: number) => Math.max(NUDGE, Math.min(most - NUDGE, at)) - at;
  const [dx, dy] = [back(left, diagram.width), back(top, diagram.height)];
  if (dx || dy) panZoom.panBy(dx, dy);
  // Its tooltip tells a screen reader where the cursor is.
  const node = nodeNear(diagram, { x, y }, SLACK);
  renderer.setFocus(node !== undefined && node < diagram.order.length ? { node } : undefined);
}

function startOrEndLink(node: number | undefined, point: Point): void {
  const source = pendingLink.peek()?.source;
  pendingLink.value =
    source === undefined && node !== undefined ? { source: node, to: point } : undefined;
  if (source === undefined || source === node) return;
  if (node === undefined) addAt(point, source);
  else if (linkBetween(links.peek(), { source, target: node }))
    selectLink({ source, target: node });
  else link({ source, target: node });
}

/** Moves of one node, one after the other, are undone together. */
let nudging: { node: number } | undefined;

function actionOf(event: KeyboardEvent, parts: Parts, diagram: Diagram): (() => void) | undefined {
  const key = event.key.toLowerCase();
  const nodes = drawn.peek()?.nodes ?? [];
  const point = cursor.peek() ?? middleOf(diagram);
  const under = cursor.peek() && itemNear(diagram, point, SLACK);
  const node = typeof under === "number" ? under : undefined;
  const item = node ?? selected.peek() ?? under;
  const go = (to: Point) => moveCursor(parts, diagram, to);
  const arrow = ARROWS[key];
  const stepped = ({ x, y }: Point, pixels: number): Point => ({
    x: x + (arrow[0] * pixels) / diagram.camera.kx,
    y: y + (arrow[1] * pixels) / diagram.camera.ky,
  });
  if (arrow && event.shiftKey && typeof item === "number") {
    return () => {
      const to = stepped(nodes[item], NUDGE);
      if (nudging?.node !== item) nudging = { node: item };
      editDrawing((now) => moveNode(now, item, to), nudging);
      go(to);
    };
  }
  if (arrow) return () => go(stepped(point, event.shiftKey ? NUDGE : STEP));
  if ((key === "n" || key === "p") && nodes.length > 0) {
    const next = key === "n" ? (node ?? -1) + 1 : (node ?? 0) - 1;
    return () => go(nodes[(next + nodes.length) % nodes.length]);
  }
  if (key === "l" || (key === "enter" && pendingLink.peek()))
    return () => startOrEndLink(node, point);
  if (key === "enter" || key === " ") {
    return () => {
      cursor.value = point;
      applyTool(itemNear(diagram, point, SLACK), point);
    };
  }
  if (/^[1-9]$/.test(key) && labels.peek()[+key - 1] !== undefined) {
    return () => {
      // Only the node under the cursor is painted, and stays selected no longer than that.
      if (cursor.peek()) selectItem(node);
      pickLabel(labels.peek()[+key - 1]);
      if (cursor.peek()) selectItem(undefined);
    };
  }
  if (item !== undefined && (key === "delete" || key === "backspace")) {
    return () => {
      pendingLink.value = undefined;
      remove(item);
    };
  }
  if (item !== undefined && key === "f2") {
    return () => {
      selectItem(item);
      focusFields();
    };
  }
  if (key === "escape" && (pendingLink.peek() || selected.peek() !== undefined)) {
    return () => {
      pendingLink.value = undefined;
      selectItem(undefined);
    };
  }
  return undefined;
}

/** The fields of what was just selected show only with the next render. */
export function focusFields(): void {
  requestAnimationFrame(() =>
    document.querySelector<HTMLInputElement>(".selected-item input")?.select(),
  );
}

export function watchKeyTools(element: HTMLElement, parts: Parts, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent) => {
    const { diagram } = parts.renderer;
    if (!diagram || event.ctrlKey || event.metaKey || event.altKey) return;
    const action = actionOf(event, parts, diagram);
    if (!action) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    action();
  };
  const onFocus = () => {
    const { diagram } = parts.renderer;
    if (diagram && element.matches(":focus-visible")) cursor.value ??= middleOf(diagram);
  };
  element.addEventListener("keydown", onKey, { signal });
  element.addEventListener("focus", onFocus, { signal });
  // After a mouse has drawn, a clicker's arrows go on stepping η.
  const stop = cursor.subscribe((at) => element.toggleAttribute("data-leaves-arrows", !at));
  signal.addEventListener("abort", stop);
}
