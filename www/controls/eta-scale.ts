// Where each η lies on the slider. The track is linear up to `top`, and its short tail squeezes
// in everything from there to infinity.
import { nice } from "d3-array";
import { type Segment, segmentIndex } from "../engine/envelope.ts";

/** The tail's length, as a share of the linear part's. */
const TAIL = 0.08;
/** The share of the tail, at its far end, that is the stop at infinity. */
const STOP = 0.3;

/** The end of the linear part: just past the last breakpoint, unless a few lie far out. */
function topOfPath(segments: readonly Segment[]): number {
  const last = segments.at(-1)?.etaFrom;
  if (!last) return 2;
  const start = segments[0].partition.codelength.metadata;
  const mostly = segments.find(({ partition }) => partition.codelength.metadata <= 0.1 * start);
  return nice(0, 1.05 * Math.min(last, 2 * (mostly?.etaFrom || last)), 12)[1];
}

/** `marked` is an η with a mark on the track, which must lie among the numbers of the axis. */
export function fittedTop(segments: readonly Segment[], marked = 0): number {
  const top = topOfPath(segments);
  return marked > top ? nice(0, 1.05 * marked, 12)[1] : top;
}

export class EtaScale {
  readonly top: number;
  /** The position of infinity. Up to `top`, a position is η itself. */
  readonly end: number;

  constructor(top: number) {
    this.top = top;
    this.end = Number((top * (1 + TAIL)).toPrecision(10));
  }

  position(eta: number): number {
    if (eta === Infinity) return this.end;
    if (eta <= this.top) return eta;
    return this.top * (1 + TAIL * (1 - STOP) * (1 - this.top / eta));
  }

  /** From 0 at the left to 1 at the right. */
  share(eta: number): number {
    return this.position(eta) / this.end;
  }

  /** Rounded to a few pixels, so that the number is short enough to read aloud. */
  eta(position: number): number {
    const decimals = Math.min(20, Math.max(0, Math.ceil(Math.log10(100 / this.top))));
    if (position <= this.top) return Number(position.toFixed(decimals));
    const along = (position / this.top - 1) / (TAIL * (1 - STOP));
    return along >= 1 ? Infinity : Number((this.top / (1 - along)).toPrecision(3));
  }

  /** An η a little further on or back: by `share` of the linear part, also within the tail. */
  nudged(eta: number, share: number): number {
    // Every position on the stop means infinity, so a step back starts where the stop does.
    const from = Math.min(this.position(eta), this.top * (1 + TAIL * (1 - STOP)));
    return this.eta(Math.max(0, from + share * this.top));
  }
}

/** A short number inside a segment. */
export function etaWithin({ etaFrom, etaTo }: Omit<Segment, "partition">): number {
  if (etaFrom === 0) return 0;
  const to = etaTo === Infinity ? 1.1 * etaFrom : etaTo;
  const middle = (etaFrom + to) / 2;
  for (let digits = 2; digits < 17; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded > etaFrom && rounded < to) return rounded;
  }
  return etaFrom;
}

/** An η one segment further on or back. Infinity is the last stop. */
export function stepped(segments: readonly Segment[], eta: number, direction: 1 | -1): number {
  const next = (eta === Infinity ? segments.length : segmentIndex(segments, eta)) + direction;
  if (next >= segments.length) return Infinity;
  return next < 0 ? 0 : etaWithin(segments[next]);
}
