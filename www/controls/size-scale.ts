// Where each module size lies on its slider. Its stops are few, so a drag comes back to paths that are kept.

const STOPS_PER_DOUBLING = 4;

export function stopOf(size: number): number {
  return Math.round(STOPS_PER_DOUBLING * Math.log2(size));
}

export function sizeAt(stop: number): number {
  return Number((2 ** (stop / STOPS_PER_DOUBLING)).toPrecision(2));
}

/** The first and the last stop. A larger network takes a larger size to become one module. */
export function stopRange(nodes: number): [number, number] {
  return [stopOf(1 / 4), stopOf(Math.max(4, Math.min(Math.sqrt(nodes) / 1.5, 128)))];
}
