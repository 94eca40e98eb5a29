import { polygonContains } from "d3-polygon";
import { type Diagram, moduleAt, nodeAt, OPEN_SPACING } from "../draw/diagram.ts";
import type { Focus } from "../draw/highlights.ts";
import { type MapDisc, mapDiscAt, mapOf } from "../draw/mapDiscs.ts";
import type { Renderer } from "../renderer.ts";
import { dropTarget, prepareDrops } from "./drop-target.ts";
import { type Point, pointIn } from "./gestures.ts";
import type { PanZoom } from "./panZoom.ts";
import { pick } from "./selection.ts";

/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 4;
/** Smaller nodes cover so much of a crowded picture that dragging them would leave no way to pan. */
const LEAST_DRAGGED_RADIUS = 2.5;

interface Press {
  readonly start: Point;
  readonly focus: Focus | undefined;
  /** The dragged node, and its offset from the pointer. */
  readonly grip?: { node: number; dx: number; dy: number };
  moved: boolean;
}

function focusAt(diagram: Diagram, [x, y]: Point, event: PointerEvent): Focus | undefined {
  if (diagram.showsMap) {
    const place = mapDiscAt(diagram, x, y);
    return place && { place };
  }
  const node = nodeAt(diagram, x, y, event.pointerType === "touch" ? 10 : 4);
  return node === undefined ? undefined : { node };
}

/** Hover, click, node dragging and the lasso. Listens until `signal` aborts. */
export function watchPointer(
  element: HTMLElement,
  renderer: Renderer,
  panZoom: PanZoom,
  signal: AbortSignal,
): void {
  let press: Press | undefined;
  const release = () => {
    press = renderer.lasso = renderer.drop = undefined;
    panZoom.held = false;
    renderer.redraw();
  };

  const down = (event: PointerEvent, diagram: Diagram, start: Point) => {
    // A second finger turns the gesture into a pinch.
    if (!event.isPrimary || event.button !== 0) return release();
    const { onSelect, onDrop, locked, lasso } = renderer.props;
    const focus = focusAt(diagram, start, event);
    const node = focus?.node;
    if (onSelect && (event.shiftKey || (lasso && node === undefined))) renderer.lasso = [start];
    const grips = node !== undefined && !locked && (!diagram.discs || onDrop) && !renderer.lasso;
    const grip =
      grips && diagram.radius(node) >= LEAST_DRAGGED_RADIUS
        ? { node, dx: diagram.x(node) - start[0], dy: diagram.y(node) - start[1] }
        : undefined;
    // If the code cannot be fetched, no outline is drawn either.
    if (grip && onDrop && !diagram.discs) prepareDrops().catch(() => {});
    press = { start, focus, grip, moved: false };
    panZoom.held = Boolean(grip || renderer.lasso);
    element.setPointerCapture(event.pointerId);
    // A finger may be starting to scroll, so its tooltip waits for the end of a tap.
    renderer.setFocus(event.pointerType === "touch" ? undefined : focus);
  };

  const moveNode = ({ camera }: Diagram, node: number, x: number, y: number) =>
    renderer.layout.move(node, (x - camera.x) / camera.kx, (y - camera.y) / camera.ky);

  const move = (event: PointerEvent, diagram: Diagram, [x, y]: Point) => {
    if (!press) {
      if (event.buttons === 0) renderer.setFocus(focusAt(diagram, [x, y], event));
      return;
    }
    press.moved ||= Math.hypot(x - press.start[0], y - press.start[1]) > CLICK_SLACK;
    if (!press.moved) return;
    if (press.grip) {
      const { width, height, modules } = diagram;
      const { node } = press.grip;
      const toX = Math.max(0, Math.min(width, x + press.grip.dx));
      const toY = Math.max(0, Math.min(height, y + press.grip.dy));
      if (!renderer.props.onDrop) return moveNode(diagram, node, toX, toY);
      const module = dropTarget(diagram, node, toX, toY);
      renderer.drop = { node, x: toX, y: toY, module: module === modules?.[node] ? 0 : module };
    }
    renderer.lasso?.push([x, y]);
    renderer.setFocus(undefined);
    renderer.redraw();
  };

  const zoomInto = (diagram: Diagram, place: MapDisc) => {
    const [x, y, radius] = mapOf(diagram).onScreen(place);
    const opens = (1.1 * OPEN_SPACING) / diagram.room;
    const fills = (0.4 * Math.min(diagram.width, diagram.height)) / radius;
    // A module that holds others opens into them first.
    const holds = diagram.parents?.includes(place.module);
    panZoom.zoomBy(Math.max(holds ? 1.6 : opens, Math.min(fills, 3 * opens)), [x, y]);
    renderer.setFocus(undefined);
  };

  const click = ({ shiftKey }: PointerEvent, diagram: Diagram, { focus, start }: Press) => {
    const { props } = renderer;
    const { node, place } = focus ?? {};
    // The first click on a disc opens its module, and the second zooms in.
    if (place && (!props.onOpenModule || props.litModule === place.module)) {
      return zoomInto(diagram, place);
    }
    renderer.setFocus(focus);
    pick(props, node, shiftKey);
    if (node !== undefined || shiftKey) return;
    props.onOpenModule?.(place?.module ?? (diagram.showsMap ? 0 : moduleAt(diagram, ...start)));
  };

  const up = (event: PointerEvent, diagram: Diagram) => {
    const { lasso, drop } = renderer;
    if (drop?.module) renderer.props.onDrop?.(drop.node, drop.module);
    else if (drop && !diagram.discs) moveNode(diagram, drop.node, drop.x, drop.y);
    else if (press?.moved && lasso) {
      const inside = (node: number) => polygonContains(lasso, [diagram.x(node), diagram.y(node)]);
      renderer.props.onSelect?.([...diagram.graph.names.keys()].filter(inside));
    } else if (press && !press.moved) click(event, diagram, press);
    release();
  };

  const handlers = { pointerdown: down, pointermove: move, pointerup: up };
  for (const type of ["pointerdown", "pointermove", "pointerup"] as const) {
    const listener = (event: PointerEvent) => {
      if (renderer.diagram) handlers[type](event, renderer.diagram, pointIn(element, event));
    };
    element.addEventListener(type, listener, { signal });
  }
  element.addEventListener("pointercancel", release, { signal });
  // The browser cancels a finger that starts to scroll, here or anywhere else on the page.
  addEventListener("pointercancel", () => renderer.setFocus(undefined), { signal, capture: true });
  // A finger leaves as soon as it lifts, and its tooltip should stay.
  const leave = (event: PointerEvent) =>
    event.pointerType !== "touch" && renderer.setFocus(undefined);
  element.addEventListener("pointerleave", leave, { signal });
  element.addEventListener("wheel", () => renderer.setFocus(undefined), { signal, capture: true });
}
