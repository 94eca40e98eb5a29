import type { Renderer } from "../renderer.ts";
import type { PanZoom } from "./panZoom.ts";
import { pick } from "./selection.ts";

export const ZOOM_STEP = 1.6;
const PAN_STEP = 60;

export const KEY_HELP =
  "The arrow keys move the picture, + and − zoom, and 0 shows all of it. N goes to the next node, and P to the previous one.";

/** Moves the focus to the next node by flow, and the camera only if the node cannot be seen. */
function stepFocus(renderer: Renderer, panZoom: PanZoom, by: number): void {
  const { diagram } = renderer;
  if (!diagram || diagram.order.length === 0) return;
  const current = renderer.focus.peek()?.node;
  const rank = current === undefined ? Math.min(0, by) : diagram.order.indexOf(current) + by;
  const node = diagram.order[(rank + diagram.order.length) % diagram.order.length];
  if (diagram.showsMap || !diagram.inView(node)) panZoom.goTo(node);
  else renderer.setFocus({ node });
}

/** Acts on a key, and keeps it from the page if it meant something here. */
export function handleKey(event: KeyboardEvent, renderer: Renderer, panZoom: PanZoom): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const node = renderer.focus.peek()?.node;
  const { onSelect, onOpenModule, selection, modules, litModule } = renderer.props;
  const selects = onSelect && node !== undefined;
  const marked = node !== undefined || Boolean(selection?.length || litModule);
  const dismiss = () => {
    renderer.setFocus(undefined);
    pick(renderer.props, undefined, false);
    onOpenModule?.(0);
  };
  const actions: Record<string, (() => void) | undefined> = {
    arrowleft: () => panZoom.panBy(PAN_STEP, 0),
    arrowright: () => panZoom.panBy(-PAN_STEP, 0),
    arrowup: () => panZoom.panBy(0, PAN_STEP),
    arrowdown: () => panZoom.panBy(0, -PAN_STEP),
    "+": () => panZoom.zoomBy(ZOOM_STEP),
    "=": () => panZoom.zoomBy(ZOOM_STEP),
    "-": () => panZoom.zoomBy(1 / ZOOM_STEP),
    "0": () => panZoom.fit(),
    n: () => stepFocus(renderer, panZoom, 1),
    p: () => stepFocus(renderer, panZoom, -1),
    enter: selects ? () => pick(renderer.props, node, event.shiftKey) : undefined,
    m:
      onOpenModule && modules && node !== undefined ? () => onOpenModule(modules[node]) : undefined,
    escape: marked ? dismiss : undefined,
  };
  const action = actions[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
