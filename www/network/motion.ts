export const reducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** One movement at a time, stepped by the frame loop. Under reduced motion it ends at once. */
export class Motion {
  private running: { start: number; duration: number; apply: (share: number) => void } | undefined;

  get active(): boolean {
    return this.running !== undefined;
  }

  /** `apply` gets the share of the way gone, and last of all exactly 1. */
  begin(duration: number, apply: (share: number) => void): void {
    this.running = { start: performance.now(), duration: reducedMotion() ? 0 : duration, apply };
  }

  cancel(): void {
    this.running = undefined;
  }

  step(now: number): void {
    if (!this.running) return;
    const { start, duration, apply } = this.running;
    const time = now - start >= duration ? 1 : (now - start) / duration;
    if (time === 1) this.cancel();
    apply(time * time * (3 - 2 * time));
  }
}
