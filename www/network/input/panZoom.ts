import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Zoom } from "../camera.ts";
import { OPEN_SPACING } from "../draw/diagram.ts";
import { mix } from "../motion.ts";
import type { Renderer } from "../renderer.ts";

const FLIGHT_MS = 350;
const [LEAST_ZOOM, MOST_ZOOM] = [0.4, 200];
/** A node that is looked for is shown with at least this many pixels between nodes. */
const CLOSE_SPACING = 3.5 * OPEN_SPACING;

/** Pan and zoom, by wheel, drag and pinch or on request. */
export class PanZoom {
  /** A node is being dragged or a lasso drawn, so one finger or the mouse does not pan. */
  held = false;
  private readonly element: HTMLElement;
  private readonly renderer: Renderer;
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([LEAST_ZOOM, MOST_ZOOM]);

  constructor(element: HTMLElement, renderer: Renderer) {
    this.element = element;
    this.renderer = renderer;
    this.behaviour
      .filter((event: MouseEvent & TouchEvent) => {
        if (event.touches?.length > 1) return true;
        // Where the style sheet lets a finger scroll the page, so does the wheel.
        const scrolls = getComputedStyle(element).touchAction !== "none";
        if (event.type === "wheel") return !scrolls || event.ctrlKey || event.metaKey;
        if (event.touches && scrolls) return false;
        return !this.held && !event.button && !event.ctrlKey;
      })
      .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => {
        if (event.sourceEvent) renderer.flight.cancel();
        renderer.setZoom(event.transform);
      });
    select(element).call(this.behaviour).on("dblclick.zoom", null);
  }

  reset(): void {
    this.renderer.flight.cancel();
    this.set(zoomIdentity);
  }

  fit(): void {
    this.renderer.reframe();
    this.fly(zoomIdentity);
  }

  panBy(dx: number, dy: number): void {
    const { x, y, k } = zoomTransform(this.element);
    this.set({ x: x + dx, y: y + dy, k });
  }

  /** Brings a point on screen, by default the centre, to the centre and zooms in on it. */
  zoomBy(factor: number, point?: readonly [number, number]): void {
    const now = zoomTransform(this.element);
    const centre = [this.element.clientWidth / 2, this.element.clientHeight / 2] as const;
    const [x, y] = now.invert([...(point ?? centre)]);
    const k = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, now.k * factor));
    this.fly({ x: centre[0] - k * x, y: centre[1] - k * y, k });
  }

  goTo(node: number): void {
    const { diagram } = this.renderer;
    if (!diagram) return;
    const factor = Math.max(1, CLOSE_SPACING / diagram.room);
    this.zoomBy(factor, [diagram.x(node), diagram.y(node)]);
    this.renderer.setFocus({ node });
  }

  dispose(): void {
    select(this.element).on(".zoom", null);
  }

  private set({ x, y, k }: Zoom): void {
    this.behaviour.transform(select(this.element), zoomIdentity.translate(x, y).scale(k));
  }

  private fly(to: Zoom): void {
    const from = zoomTransform(this.element);
    this.renderer.flight.begin(FLIGHT_MS, (share) => {
      const [x, y, k] = (["x", "y", "k"] as const).map((key) => mix(from[key], to[key], share));
      this.set(share === 1 ? to : { x, y, k });
    });
    this.renderer.redraw();
  }
}
