import { polygonContains } from "d3-polygon";
import { pointer } from "d3-selection";
import type { Focus } from "../draw/accents.ts";
import { onScreen, placeAt } from "../draw/places.ts";
import { nodeAt, OPEN_SPACING, type Scene } from "../draw/scene.ts";
import type { Stage } from "../stage.ts";
import { pick } from "./selection.ts";
import type { Steering } from "./steering.ts";

type Point = [number, number];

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

function focusAt(scene: Scene, [x, y]: Point, event: PointerEvent): Focus | undefined {
  if (scene.showsMap) {
    const place = placeAt(scene, x, y);
    return place && { place };
  }
  const node = nodeAt(scene, x, y, event.pointerType === "touch" ? 10 : 4);
  return node === undefined ? undefined : { node };
}

/** Hover, click, node dragging and the lasso. Listens until `signal` aborts. */
export function watchPointer(
  element: HTMLElement,
  stage: Stage,
  steering: Steering,
  signal: AbortSignal,
): void {
  let press: Press | undefined;
  const release = () => {
    press = stage.lasso = undefined;
    steering.held = false;
    stage.redraw();
  };

  const down = (event: PointerEvent, scene: Scene, start: Point) => {
    // A second finger turns the gesture into a pinch.
    if (!event.isPrimary || event.button !== 0) return release();
    const { onSelect, locked, lasso } = stage.props;
    const focus = focusAt(scene, start, event);
    const node = focus?.node;
    if (onSelect && (event.shiftKey || (lasso && node === undefined))) stage.lasso = [start];
    const grips = node !== undefined && !locked && !stage.lasso;
    const grip =
      grips && scene.radius(node) >= LEAST_DRAGGED_RADIUS
        ? { node, dx: scene.x(node) - start[0], dy: scene.y(node) - start[1] }
        : undefined;
    press = { start, focus, grip, moved: false };
    steering.held = Boolean(grip || stage.lasso);
    element.setPointerCapture(event.pointerId);
    stage.setFocus(focus);
  };

  const move = (event: PointerEvent, scene: Scene, [x, y]: Point) => {
    if (!press) {
      if (event.buttons === 0) stage.setFocus(focusAt(scene, [x, y], event));
      return;
    }
    press.moved ||= Math.hypot(x - press.start[0], y - press.start[1]) > CLICK_SLACK;
    if (!press.moved) return;
    if (press.grip) {
      const { camera, width, height } = scene;
      const toX = Math.max(0, Math.min(width, x + press.grip.dx));
      const toY = Math.max(0, Math.min(height, y + press.grip.dy));
      stage.layout.move(
        press.grip.node,
        (toX - camera.x) / camera.kx,
        (toY - camera.y) / camera.ky,
      );
      return;
    }
    stage.lasso?.push([x, y]);
    stage.setFocus(undefined);
    stage.redraw();
  };

  const up = (event: PointerEvent, scene: Scene) => {
    const { lasso } = stage;
    if (press?.moved && lasso) {
      const inside = (node: number) => polygonContains(lasso, [scene.x(node), scene.y(node)]);
      stage.props.onSelect?.([...scene.graph.names.keys()].filter(inside));
    } else if (press && !press.moved && press.focus?.place) {
      const [x, y, radius] = onScreen(scene, press.focus.place);
      const opens = (1.1 * OPEN_SPACING) / (scene.spacing * scene.camera.kx);
      const fills = (0.4 * Math.min(scene.width, scene.height)) / radius;
      steering.zoomBy(Math.max(opens, Math.min(fills, 3 * opens)), [x, y]);
      stage.setFocus(undefined);
    } else if (press && !press.moved) pick(stage.props, press.focus?.node, event.shiftKey);
    release();
  };

  const handlers = { pointerdown: down, pointermove: move, pointerup: up };
  for (const type of ["pointerdown", "pointermove", "pointerup"] as const) {
    const listener = (event: PointerEvent) => {
      if (stage.scene) handlers[type](event, stage.scene, pointer(event, element));
    };
    element.addEventListener(type, listener, { signal });
  }
  element.addEventListener("pointercancel", release, { signal });
  // A finger leaves as soon as it lifts, and its tooltip should stay.
  const leave = (event: PointerEvent) => event.pointerType !== "touch" && stage.setFocus(undefined);
  element.addEventListener("pointerleave", leave, { signal });
  element.addEventListener("wheel", () => stage.setFocus(undefined), { signal, capture: true });
}
