// The area that a drawing starts in. It does not depend on the nodes, so the camera can hold still.
import { type Bounds, boundsOf } from "../../network/layout/bounds.ts";

export const SHEET: Bounds = { x: 500, y: 300, width: 1000, height: 600 };

/** A copy leaves this share of each side free to draw on. */
const FREE = 0.1;
/** Nodes closer together than this, all told, are in some other unit. */
const LEAST_EXTENT = 50;

/** The smallest box that holds the sheet and the nodes. */
export function sheetAround(positions: Float32Array): Bounds {
  return boundsOf(Float32Array.of(0, 0, SHEET.width, SHEET.height, ...positions));
}

/** Positions in any unit, moved and scaled onto the sheet unless they are on it already. */
export function ontoSheet(positions: Float32Array, mostStretch = 1): number[] {
  const [from, around] = [boundsOf(positions), sheetAround(positions)];
  const inside = around.width === SHEET.width && around.height === SHEET.height;
  const spread = positions.length <= 2 || Math.max(from.width, from.height) >= LEAST_EXTENT;
  const fits = [SHEET.width / from.width, SHEET.height / from.height].map((k) => k * (1 - FREE));
  const most = Math.min(...fits) * mostStretch;
  const [kx, ky] = fits.map((k) => (most < Infinity ? Math.min(k, most) : 1));
  return Array.from(positions, (value, at) => {
    const scaled = at % 2 ? SHEET.y + ky * (value - from.y) : SHEET.x + kx * (value - from.x);
    return Math.round(10 * (inside && spread ? value : scaled)) / 10;
  });
}
