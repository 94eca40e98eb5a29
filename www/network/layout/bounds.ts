/** The box around some points, as its centre and its size. */
export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function boundsOf(positions: Float32Array): Bounds {
  if (positions.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < positions.length; at += 2) {
    left = Math.min(left, positions[at]);
    right = Math.max(right, positions[at]);
    top = Math.min(top, positions[at + 1]);
    bottom = Math.max(bottom, positions[at + 1]);
  }
  const [width, height] = [right - left, bottom - top];
  return { x: left + width / 2, y: top + height / 2, width, height };
}

/** How far apart nodes would be if spread evenly. Sizes on screen follow from it. */
export function spacingOf({ width, height }: Bounds, nodeCount: number): number {
  const count = Math.max(1, nodeCount);
  return Math.max(Math.sqrt((width * height) / count), Math.max(width, height) / count) || 1;
}

/** A node's radius as a multiple of the usual one: area follows flow, within what stays legible. */
export function sizeOf(flowOverMean: number): number {
  return Math.min(2.3, Math.sqrt(0.3 + 0.7 * flowOverMean));
}

/** The usual radius as a share of the spacing. */
export const RADIUS_SHARE = 0.14;

/** The radius of a disc that holds this many nodes. */
export const discRadius = (nodeCount: number): number => 0.6 * Math.sqrt(nodeCount);
