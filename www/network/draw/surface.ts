import type { Pen } from "../shapes.ts";

export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly alpha?: number;
}

export interface Lettering {
  readonly size: number;
  readonly colour: string;
  readonly halo?: string;
  /** Turns the text clockwise around its starting point, in radians. */
  readonly angle?: number;
}

/** What the painters draw on, so that the screen, PNG and SVG all show one picture. */
export interface Surface {
  path(trace: (pen: Pen) => void, paint: Paint): void;
  /** `x` is the text's left edge and `y` its middle. */
  text(text: string, x: number, y: number, lettering: Lettering): void;
  measure(text: string, size: number): number;
}

/** A painter yields wherever its work may be put off to the next frame. */
export type Painting = Generator<void, void>;

export const FONT = "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

export function contextOf(canvas: HTMLCanvasElement, options?: CanvasRenderingContext2DSettings) {
  const context = canvas.getContext("2d", options);
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return context;
}

/** Clears a canvas and readies it for drawing in CSS pixels at the screen's density. */
export function prepare(
  context: CanvasRenderingContext2D,
  { width, height }: { width: number; height: number },
  density = devicePixelRatio,
): void {
  const { canvas } = context;
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * density)));
  if (canvas.width !== across || canvas.height !== down) {
    Object.assign(canvas, { width: across, height: down });
  }
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
}

/** The surface must be the only one to set this context's colours and font while it is in use. */
export function canvasSurface(context: CanvasRenderingContext2D): Surface {
  // Setting a colour or font parses it, which costs more than drawing a small shape.
  let [fillNow, strokeNow, sizeNow] = ["", "", 0];
  const setFill = (colour: string) => {
    if (colour !== fillNow) context.fillStyle = colour;
    fillNow = colour;
  };
  const setStroke = (colour: string, width: number) => {
    if (colour !== strokeNow) context.strokeStyle = colour;
    strokeNow = colour;
    context.lineWidth = width;
  };
  const setSize = (size: number) => {
    if (size !== sizeNow) context.font = `${size}px ${FONT}`;
    sizeNow = size;
  };
  context.lineJoin = "round";
  context.textBaseline = "middle";
  return {
    path(trace, { fill, stroke, width = 1, alpha = 1 }) {
      context.globalAlpha = alpha;
      context.beginPath();
      trace(context);
      if (fill) {
        setFill(fill);
        context.fill();
      }
      if (stroke) {
        setStroke(stroke, width);
        context.stroke();
      }
    },
    text(text, x, y, { size, colour, halo, angle }) {
      setSize(size);
      const upright = angle ? context.getTransform() : undefined;
      if (upright && angle) {
        const degrees = (180 * angle) / Math.PI;
        context.setTransform(upright.translate(x, y).rotate(degrees).translate(-x, -y));
      }
      if (halo) {
        context.globalAlpha = 0.75;
        setStroke(halo, size / 4);
        context.strokeText(text, x, y);
      }
      context.globalAlpha = 1;
      setFill(colour);
      context.fillText(text, x, y);
      if (upright) context.setTransform(upright);
    },
    measure(text, size) {
      setSize(size);
      return context.measureText(text).width;
    },
  };
}

export function segment(x1: number, y1: number, x2: number, y2: number) {
  return (pen: Pen): void => {
    pen.moveTo(x1, y1);
    pen.lineTo(x2, y2);
  };
}

export function circle(x: number, y: number, radius: number) {
  return (pen: Pen): void => pen.arc(x, y, radius, 0, 2 * Math.PI);
}

export function polygon(corners: readonly (readonly number[])[]) {
  return (pen: Pen): void => {
    for (const [index, [x, y]] of corners.entries()) {
      if (index === 0) pen.moveTo(x, y);
      else pen.lineTo(x, y);
    }
    pen.closePath();
  };
}
