// Drawing with a mouse, a pen or a finger. A drag on empty ground is left to pan.
import type { Diagram } from "../../../network/draw/diagram.ts";
import { pointIn } from "../../../network/input/gestures.ts";
import type { Parts } from "../../../network/NetworkCanvas.tsx";
import type { Point } from "../../../state/drawing/drawn-network.ts";
import { moveNode } from "../../../state/drawing/edits.ts";
import { drawn, editDrawing } from "../../../state/drawing/versions.ts";
import { addAt, applyTool, link, paint } from "./actions.ts";
import { itemNear, nodeNear, onSheet } from "./item-at.ts";
import { cursor, pendingLink, type Tool, tool } from "./tool-state.ts";

/** In pixels: how far a press may miss a node or a link, and may move and still be a click. */
const slackOf = ({ pointerType }: PointerEvent) => (pointerType === "touch" ? 10 : 5);

interface Press {
  readonly start: Point;
  /** The same on screen, since a pan takes the sheet along. */
  readonly pixel: Point;
  readonly node: number | undefined;
  readonly tool: Tool;
  moved: boolean;
}

export function watchPointerTools(element: HTMLElement, parts: Parts, signal: AbortSignal): void {
  const { renderer, panZoom } = parts;
  let press: Press | undefined;
  const placeOf = (node: number) => drawn.peek()?.nodes[node];

  const release = () => {
    // A drag that was cut short puts its node back.
    const home = press?.moved && press.tool === "Move" && placeOf(press.node ?? -1);
    if (home) renderer.layout.move(press?.node as number, home.x, home.y);
    press = pendingLink.value = undefined;
    panZoom.held = false;
  };

  const down = (event: PointerEvent, diagram: Diagram, start: Point) => {
    // A second finger turns the gesture into a pinch.
    release();
    if (!event.isPrimary || event.button !== 0) return;
    const node = nodeNear(diagram, start, slackOf(event));
    const pixel = { x: event.clientX, y: event.clientY };
    press = { start, pixel, node, tool: event.shiftKey ? "Move" : tool.peek(), moved: false };
    panZoom.held = node !== undefined;
    cursor.value = undefined;
    renderer.setFocus(undefined);
    element.setPointerCapture(event.pointerId);
  };

  const dragged = ({ start }: Press, node: number, point: Point): Point => {
    const home = placeOf(node) ?? start;
    return { x: home.x + point.x - start.x, y: home.y + point.y - start.y };
  };

  const move = (event: PointerEvent, diagram: Diagram, point: Point) => {
    const slack = slackOf(event);
    if (!press) {
      element.toggleAttribute("data-on-item", itemNear(diagram, point, slack) !== undefined);
      return;
    }
    const { start, pixel, node } = press;
    press.moved ||= Math.hypot(event.clientX - pixel.x, event.clientY - pixel.y) > slack;
    if (!press.moved || node === undefined) return;
    const over = nodeNear(diagram, point, slack);
    if (press.tool === "Add") {
      pendingLink.value = { source: node, to: placeOf(over ?? -1) ?? point };
    } else if (press.tool === "Move") {
      const { x, y } = dragged(press, node, point);
      renderer.layout.move(node, x, y);
    } else if (press.tool === "Paint") {
      for (const each of [node, over ?? node]) paint(each, start);
    }
  };

  const up = (event: PointerEvent, diagram: Diagram, point: Point) => {
    const ended = press;
    if (!ended) return;
    const { node, start, moved } = ended;
    release();
    const over = nodeNear(diagram, point, slackOf(event));
    if (!moved) applyTool(itemNear(diagram, start, slackOf(event)), start);
    else if (node === undefined) return;
    else if (ended.tool === "Move") {
      const to = dragged(ended, node, point);
      editDrawing((now) => moveNode(now, node, to));
    } else if (ended.tool === "Add" && over === undefined) addAt(point, node);
    else if (ended.tool === "Add" && over !== undefined && over !== node) {
      link({ source: node, target: over });
    }
  };

  const handlers = { pointerdown: down, pointermove: move, pointerup: up };
  for (const type of ["pointerdown", "pointermove", "pointerup"] as const) {
    const listener = (event: PointerEvent) => {
      const { diagram } = renderer;
      if (!diagram) return;
      // Nothing is put where it cannot be seen.
      const [x, y] = pointIn(element, event);
      const within = (value: number, most: number) => Math.max(0, Math.min(most, value));
      const point = onSheet(diagram, [within(x, diagram.width), within(y, diagram.height)]);
      handlers[type](event, diagram, point);
    };
    element.addEventListener(type, listener, { signal });
  }
  element.addEventListener("pointercancel", release, { signal });
}
