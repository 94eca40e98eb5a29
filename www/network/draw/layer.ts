import { type Inputs, sameInputs } from "../memo.ts";
import type { Diagram } from "./diagram.ts";
import type { PaintReply } from "./offscreen/queue.ts";
import { canvasSurface, contextOf, type Painting, prepare, type Surface } from "./surface.ts";

export type Painter = (surface: Surface, diagram: Diagram) => Painting;

const isRough = (diagram: Diagram) => diagram.draft || diagram.hurried;

/**
 * One of the stacked canvases. A heavy picture is painted off screen, while the compositor moves
 * the last finished one along with the camera.
 */
export class Layer {
  /** What the canvas holds. */
  shown: Diagram | undefined;
  private readonly context: CanvasRenderingContext2D;
  private job: { id: number; diagram: Diagram } | undefined;
  private jobCount = 0;
  private wanted: Diagram | undefined;
  private inputs: Inputs = [];

  constructor(canvas: HTMLCanvasElement) {
    this.context = contextOf(canvas);
    canvas.width = 0;
  }

  get busy(): boolean {
    return this.job !== undefined || this.wanted !== undefined;
  }

  /** Asks for a new picture, unless `inputs`, all that it depends on, are as they were. */
  request(diagram: Diagram, inputs: Inputs): void {
    if (sameInputs(inputs, this.inputs)) return;
    this.inputs = inputs;
    this.wanted = diagram;
    // A fine picture gives way to a draft. Others finish, or steady change would show nothing.
    if (this.job && isRough(diagram) && !isRough(this.job.diagram)) this.job = undefined;
  }

  /** Drops unfinished work. The next request starts afresh. */
  pause(): void {
    this.job = this.wanted = undefined;
    this.inputs = [];
  }

  paintNow(painter: Painter): void {
    if (!this.wanted) return;
    prepare(this.context, this.wanted);
    Array.from(painter(canvasSurface(this.context), this.wanted));
    [this.shown, this.wanted, this.job] = [this.wanted, undefined, undefined];
  }

  /** Hands the wanted picture to `paint`, unless one is under way. The answer goes to `receive`. */
  delegate(paint: (id: number, diagram: Diagram) => void): void {
    if (this.job || !this.wanted) return;
    [this.job, this.wanted] = [{ id: ++this.jobCount, diagram: this.wanted }, undefined];
    paint(this.job.id, this.job.diagram);
  }

  receive({ id, image }: PaintReply): void {
    if (id === this.job?.id) {
      const { diagram } = this.job;
      prepare(this.context, diagram);
      this.context.globalAlpha = 1;
      this.context.drawImage(image, 0, 0, diagram.width, diagram.height);
      [this.shown, this.job] = [diagram, undefined];
    }
    if ("close" in image) image.close();
  }

  /** Moves the finished picture to where the camera is now. */
  follow(diagram: Diagram): void {
    if (!this.shown) return;
    const [now, then] = [diagram.camera, this.shown.camera];
    const [kx, ky] = [now.kx / then.kx, now.ky / then.ky];
    const [x, y] = [now.x - kx * then.x, now.y - ky * then.y];
    const stretch = [
      (kx * this.shown.width) / diagram.width,
      (ky * this.shown.height) / diagram.height,
    ];
    const still = kx === 1 && ky === 1 && x === 0 && y === 0;
    this.context.canvas.style.transform = still
      ? ""
      : `translate(${x}px, ${y}px) scale(${stretch.join()})`;
  }

  fade(opacity: number): void {
    this.context.canvas.style.opacity = opacity === 1 ? "" : String(opacity);
  }

  /** Forgets the picture. */
  clear(): void {
    if (this.shown) this.context.canvas.width = 0;
    this.shown = undefined;
    this.pause();
  }
}
