// What the tools show above the network: weights, the selected link, a new link and the cursor.
import { canvasSurface, circle, segment } from "../../../network/draw/surface.ts";
import { DARK, LIGHT } from "../../../network/draw/theme.ts";
import type { OverlayView } from "../../../network/types.ts";
import type { DrawnLink, Point } from "../../../state/drawing/drawn-network.ts";

/** More weights than these would hide the links. */
const MOST_WEIGHTS = 40;
const CURSOR_RADIUS = 9;

export interface Overlay {
  readonly links: readonly DrawnLink[];
  readonly selectedLink?: DrawnLink;
  readonly pendingLink?: { source: number; to: Point };
  readonly cursor?: Point;
}

export function paintOverlay(
  context: CanvasRenderingContext2D,
  { x, y, camera, dark }: OverlayView,
  { links, selectedLink, pendingLink, cursor }: Overlay,
): void {
  const surface = canvasSurface(context);
  const { accent, text, background } = dark ? DARK : LIGHT;
  const onScreen = (at: Point) =>
    [camera.x + camera.kx * at.x, camera.y + camera.ky * at.y] as const;
  if (selectedLink) {
    const { source, target } = selectedLink;
    const line = segment(x(source), y(source), x(target), y(target));
    surface.path(line, { stroke: accent, width: 10, alpha: 0.35 });
  }
  if (pendingLink) {
    const { source, to } = pendingLink;
    surface.path(segment(x(source), y(source), ...onScreen(to)), { stroke: accent, width: 2.5 });
  }
  const weighted = links.filter(({ weight, source, target }) => weight !== 1 && source !== target);
  const size = Math.max(12, Math.min(26, context.canvas.clientHeight / 32));
  for (const { source, target, weight, oneWay } of weighted.length > MOST_WEIGHTS ? [] : weighted) {
    // Towards the arrow, so that opposite links each show their own.
    const between = (at: typeof x) =>
      at(source) + (oneWay ? 0.62 : 0.5) * (at(target) - at(source));
    const digits = String(Number(weight.toPrecision(3)));
    const left = between(x) - surface.measure(digits, size) / 2;
    surface.text(digits, left, between(y), { size, colour: text, halo: background });
  }
  if (cursor) {
    const [left, top] = onScreen(cursor);
    const [paint, arm] = [{ stroke: text, width: 1.5 }, 1.7 * CURSOR_RADIUS];
    surface.path(circle(left, top, CURSOR_RADIUS), paint);
    surface.path(segment(left - arm, top, left + arm, top), paint);
    surface.path(segment(left, top - arm, left, top + arm), paint);
  }
}
