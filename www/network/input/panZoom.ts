import type { Zoom } from "../camera.ts";
import { OPEN_SPACING, pointOnScreen } from "../draw/diagram.ts";
import { mix } from "../motion.ts";
import type { Renderer } from "../renderer.ts";

type Point = readonly [x: number, y: number];

const FLIGHT_MS = 350;
const [LEAST_ZOOM, MOST_ZOOM] = [0.4, 200];
const FITTED: Zoom = { x: 0, y: 0, k: 1 };
/** A node that is looked for is shown with at least this many pixels between nodes. */
const CLOSE_SPACING = 2.5 * OPEN_SPACING;

/** Moves the camera, with a gesture or on request. */
export class PanZoom {
  /** A node is being dragged or a lasso drawn, so one finger or the mouse does not pan. */
  held = false;
  private readonly element: HTMLElement;
  private readonly renderer: Renderer;

  constructor(element: HTMLElement, renderer: Renderer) {
    this.element = element;
    this.renderer = renderer;
  }

  /** A node is held while the partition is edited, so a finger moves it and not the page. */
  get movesNode(): boolean {
    return this.held && !this.renderer.lasso && this.renderer.props.lasso === true;
  }

  reset(): void {
    this.renderer.flight.cancel();
    this.renderer.setZoom(FITTED);
  }

  fit(): void {
    this.renderer.reframe();
    this.fly(FITTED);
  }

  /** At once takes what is at one point on screen to another, and zooms around it. */
  follow(from: Point, to: Point, factor: number): void {
    this.renderer.flight.cancel();
    this.renderer.setZoom(this.carrying(from, to, factor));
  }

  panBy(dx: number, dy: number): void {
    this.follow([0, 0], [dx, dy], 1);
  }

  /** Brings a point on screen, by default the centre, to the centre and zooms in on it. */
  zoomBy(factor: number, point?: Point): void {
    const centre = [this.element.clientWidth / 2, this.element.clientHeight / 2] as const;
    this.fly(this.carrying(point ?? centre, centre, factor));
  }

  goTo(node: number): void {
    const { diagram } = this.renderer;
    if (!diagram) return;
    const [x, y] = diagram.destination.subarray(2 * node);
    this.zoomBy(Math.max(1, CLOSE_SPACING / diagram.room), pointOnScreen(diagram, x, y));
    this.renderer.setFocus({ node });
  }

  private carrying(from: Point, to: Point, factor: number): Zoom {
    const now = this.renderer.zoom;
    const k = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, now.k * factor));
    const [dx, dy] = [from[0] - now.x, from[1] - now.y];
    return { x: to[0] - (dx * k) / now.k, y: to[1] - (dy * k) / now.k, k };
  }

  private fly(to: Zoom): void {
    const from = this.renderer.zoom;
    this.renderer.flight.begin(FLIGHT_MS, (share) => {
      const [x, y, k] = (["x", "y", "k"] as const).map((key) => mix(from[key], to[key], share));
      this.renderer.setZoom(share === 1 ? to : { x, y, k });
    });
    this.renderer.redraw();
  }
}
