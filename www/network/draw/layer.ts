import type { Diagram } from "./diagram.ts";
import { canvasSurface, contextOf, type Painting, type Surface } from "./surface.ts";

type Painter = (surface: Surface, diagram: Diagram) => Painting;

/** The values that a picture depends on, compared by identity. */
export type Inputs = readonly unknown[];

export const sameInputs = (a: Inputs, b: Inputs): boolean =>
  a.length === b.length && a.every((input, index) => input === b[index]);

/** Clears a canvas and readies it for drawing in CSS pixels at the screen's density. */
export function prepare(context: CanvasRenderingContext2D, { width, height }: Diagram): void {
  const { canvas } = context;
  const [across, down] = [width, height].map((side) =>
    Math.max(1, Math.round(side * devicePixelRatio)),
  );
  if (canvas.width !== across || canvas.height !== down) {
    Object.assign(canvas, { width: across, height: down });
  }
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
}

/**
 * One of the stacked canvases. A heavy picture is painted off screen, a slice in each frame, while
 * the compositor moves the last finished one along with the camera.
 */
export class Layer {
  private readonly context: CanvasRenderingContext2D;
  private readonly painter: Painter;
  private buffer: CanvasRenderingContext2D | undefined;
  private job: { diagram: Diagram; painting: Painting } | undefined;
  private wanted: Diagram | undefined;
  private shown: Diagram | undefined;
  private inputs: Inputs = [];

  constructor(canvas: HTMLCanvasElement, painter: Painter) {
    this.context = contextOf(canvas);
    this.painter = painter;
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
    const rough = (each?: Diagram) => each?.draft || each?.hurried;
    if (rough(diagram) && !rough(this.job?.diagram)) this.job = undefined;
  }

  shows(positions: Float32Array): boolean {
    return this.shown?.positions === positions;
  }

  /** Drops unfinished work. The next request starts afresh. */
  pause(): void {
    this.job = this.wanted = undefined;
    this.inputs = [];
  }

  paintNow(): void {
    if (!this.wanted) return;
    prepare(this.context, this.wanted);
    Array.from(this.painter(canvasSurface(this.context), this.wanted));
    [this.shown, this.wanted, this.job] = [this.wanted, undefined, undefined];
  }

  paintUntil(deadline: number): void {
    if (!this.busy) return;
    this.buffer ??= contextOf(document.createElement("canvas"), { willReadFrequently: true });
    if (!this.job && this.wanted) {
      prepare(this.buffer, this.wanted);
      const painting = this.painter(canvasSurface(this.buffer), this.wanted);
      [this.job, this.wanted] = [{ diagram: this.wanted, painting }, undefined];
    }
    while (this.job) {
      if (this.job.painting.next().done) {
        const { diagram } = this.job;
        prepare(this.context, diagram);
        this.context.globalAlpha = 1;
        this.context.drawImage(this.buffer.canvas, 0, 0, diagram.width, diagram.height);
        [this.shown, this.job] = [diagram, undefined];
        return;
      }
      // Browsers put drawing off. Reading a pixel forces it, so that the clock sees its cost.
      this.buffer.getImageData(0, 0, 1, 1);
      if (performance.now() >= deadline) return;
    }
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

  /** Forgets the picture and frees its buffer. */
  clear(): void {
    this.context.canvas.width = 0;
    if (this.buffer) this.buffer.canvas.width = 0;
    this.buffer = this.shown = undefined;
    this.pause();
  }
}
