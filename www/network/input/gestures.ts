// Pan and zoom by wheel, mouse and fingers. d3-zoom would add 12 kB to the first load.
import { cameras } from "./fit-networks.ts";
import type { PanZoom } from "./panZoom.ts";

export type Point = [x: number, y: number];

export function pointIn(element: HTMLElement, at: { clientX: number; clientY: number }): Point {
  const { left, top } = element.getBoundingClientRect();
  return [at.clientX - left, at.clientY - top];
}

/** Doublings of the zoom for each unit of a wheel that counts in pixels, lines or pages. */
const WHEEL_RATES = [0.002, 0.05, 1];
/** A pinch on a touchpad comes as small steps of the wheel, with Ctrl. */
const PINCH_RATE = 10;
/** A finger that rests this long before it moves does not mean to scroll. */
const REST_MS = 250;

/** The middle of up to two fingers, and how far they are apart. */
function gripOf(element: HTMLElement, touches: TouchList) {
  const [first, second] = Array.from(touches, (touch) => pointIn(element, touch));
  const [[x1, y1], [x2, y2]] = [first, second ?? first];
  return { middle: [(x1 + x2) / 2, (y1 + y2) / 2] as Point, span: Math.hypot(x2 - x1, y2 - y1) };
}

/** Listens until `signal` aborts. */
export function watchGestures(element: HTMLElement, panZoom: PanZoom, signal: AbortSignal): void {
  const options = { signal, passive: false };
  cameras.add(panZoom);
  signal.addEventListener("abort", () => cameras.delete(panZoom));
  // Where the style sheet lets a finger scroll the page, so does the wheel.
  const pageScrolls = () => getComputedStyle(element).touchAction !== "none";

  const wheel = (event: WheelEvent) => {
    if (pageScrolls() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const rate = WHEEL_RATES[event.deltaMode] * (event.ctrlKey ? PINCH_RATE : 1);
    const point = pointIn(element, event);
    panZoom.follow(point, point, 2 ** (-event.deltaY * rate));
  };
  element.addEventListener("wheel", wheel, options);

  let mouse: Point | undefined;
  const press = (event: PointerEvent) => {
    const pans = event.pointerType !== "touch" && !event.button && !event.ctrlKey;
    mouse = pans ? pointIn(element, event) : undefined;
  };
  const drag = (event: PointerEvent) => {
    if (event.buttons === 0) mouse = undefined;
    if (!mouse || panZoom.held) return;
    const from = mouse;
    mouse = pointIn(element, event);
    panZoom.follow(from, mouse, 1);
  };
  element.addEventListener("pointerdown", press, options);
  element.addEventListener("pointermove", drag, options);

  // Touch events, since the browser cancels the pointers of fingers that might scroll the page.
  let grip: ReturnType<typeof gripOf> | undefined;
  let touchedAt = 0;
  const touch = (event: TouchEvent) => {
    if (event.type === "touchstart") touchedAt = event.timeStamp;
    const drags = panZoom.movesNode || (panZoom.held && event.timeStamp - touchedAt > REST_MS);
    // Once the page has begun to scroll, the event cannot be cancelled.
    if (event.type === "touchmove" && drags && event.cancelable) event.preventDefault();
    const fingers = event.touches.length;
    const from = grip;
    const moves = fingers > 1 || (fingers === 1 && !panZoom.held && !pageScrolls());
    grip = moves ? gripOf(element, event.touches) : undefined;
    if (event.type !== "touchmove" || !from || !grip) return;
    if (event.cancelable) event.preventDefault();
    panZoom.follow(from.middle, grip.middle, from.span && grip.span ? grip.span / from.span : 1);
  };
  for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"] as const) {
    element.addEventListener(type, touch, options);
  }
}
