export const reducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** One movement at a time, stepped by the frame loop. Under reduced motion it ends at once. */
export class Motion {
  private running:
    | { start: number; duration: number; atSpeed: boolean; apply: (share: number) => void }
    | undefined;

  get active(): boolean {
    return this.running !== undefined;
  }

  /** `apply` gets the share of the way gone, and last of all exactly 1. */
  begin(duration: number, apply: (share: number) => void): void {
    // One that interrupts another sets off at speed, or a run of them would hardly move.
    const [start, atSpeed] = [performance.now(), this.active];
    this.running = { start, duration: reducedMotion() ? 0 : duration, atSpeed, apply };
  }

  cancel(): void {
    this.running = undefined;
  }

  step(now: number): void {
    if (!this.running) return;
    const { start, duration, atSpeed, apply } = this.running;
    const time =
      duration === 0 || now - start >= duration ? 1 : Math.max(0, now - start) / duration;
    if (time === 1) this.cancel();
    apply(atSpeed ? 1 - (1 - time) ** 3 : time * time * (3 - 2 * time));
  }
}
