import type { Stage } from "../stage.ts";
import { pick } from "./selection.ts";
import type { Steering } from "./steering.ts";

export const ZOOM_STEP = 1.6;
const PAN_STEP = 60;

export const KEY_HELP = "Arrows pan, + and − zoom, 0 fits, N and P step between nodes.";

/** Moves the focus to the next node by flow, and the camera only if the node cannot be seen. */
function stepFocus(stage: Stage, steering: Steering, by: number): void {
  const { scene } = stage;
  if (!scene || scene.order.length === 0) return;
  const current = stage.focus.peek()?.node;
  const rank = current === undefined ? Math.min(0, by) : scene.order.indexOf(current) + by;
  const node = scene.order[(rank + scene.order.length) % scene.order.length];
  if (scene.showsMap || !scene.inView(node)) steering.goTo(node);
  else stage.setFocus({ node });
}

/** Acts on a key, and keeps it from the page if it meant something here. */
export function handleKey(event: KeyboardEvent, stage: Stage, steering: Steering): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const node = stage.focus.peek()?.node;
  const selects = stage.props.onSelect && node !== undefined;
  const marked = node !== undefined || Boolean(stage.props.selection?.length);
  const dismiss = () => {
    stage.setFocus(undefined);
    pick(stage.props, undefined, false);
  };
  const actions: Record<string, (() => void) | undefined> = {
    arrowleft: () => steering.panBy(PAN_STEP, 0),
    arrowright: () => steering.panBy(-PAN_STEP, 0),
    arrowup: () => steering.panBy(0, PAN_STEP),
    arrowdown: () => steering.panBy(0, -PAN_STEP),
    "+": () => steering.zoomBy(ZOOM_STEP),
    "=": () => steering.zoomBy(ZOOM_STEP),
    "-": () => steering.zoomBy(1 / ZOOM_STEP),
    "0": () => steering.fit(),
    n: () => stepFocus(stage, steering, 1),
    p: () => stepFocus(stage, steering, -1),
    enter: selects ? () => pick(stage.props, node, event.shiftKey) : undefined,
    escape: marked ? dismiss : undefined,
  };
  const action = actions[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
