import type { Arrangement } from "./layout/arrangement.ts";
import type { Camera } from "./types.ts";

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Pixels at the top that nodes keep clear of, for the controls. */
  readonly headroom?: number;
}

/** The camera that shows the whole network, with a margin for its outlines and names. */
export function fitCamera({ bounds, margin, stretch }: Arrangement, frame: Frame): Camera {
  const { width, height, headroom = 0 } = frame;
  const across = Math.max(1, width - 24) / (bounds.width + margin);
  const top = Math.max(0, headroom - 12);
  const down = Math.max(1, height - top - 24) / (bounds.height + margin);
  const most = Math.min(across, down) * stretch;
  const [kx, ky] = [Math.min(across, most), Math.min(down, most)];
  return { x: width / 2 - kx * bounds.x, y: (height + top) / 2 - ky * bounds.y, kx, ky };
}

/** The user's pan and zoom, on top of the fitted camera. */
export interface Zoom {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export function zoomed(fitted: Camera, { x, y, k }: Zoom): Camera {
  return { x: x + k * fitted.x, y: y + k * fitted.y, kx: k * fitted.kx, ky: k * fitted.ky };
}
