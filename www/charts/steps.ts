// Step curves along η.
import { etaWithin } from "../controls/eta-scale.ts";
import { etaText, fixed } from "../controls/wording.ts";
import type { Span, Step } from "../engine/analyses.ts";
import type { Envelope } from "../engine/envelope.ts";
import type { Point } from "./Plot.tsx";

export const ETA_TITLE = "Weight of the labels, η";

export function spanText({ eta_from, eta_to = Infinity }: Span): string {
  return eta_from === Infinity ? "η ∞" : `η ${etaText(eta_from)} to ${etaText(eta_to)}`;
}

export function bitsText(name: string, bits: number): string {
  return `${name} ${fixed(bits, 3)} bits per step`;
}

/** A short number at which Explore shows this span's partition. */
export function etaOf({ eta_from, eta_to = Infinity }: Span): number {
  return etaWithin({ etaFrom: eta_from, etaTo: eta_to });
}

/** Labels on nodes without flow may mix at any finite η, so the last segment need not reach ∞. */
export function differsAtInfinity({ segments, infinite }: Envelope): boolean {
  return infinite !== segments.at(-1)?.partition;
}

/** A path's steps, and one from η = ∞ where that has a partition of its own. */
export function withInfinity(steps: readonly Step[], envelope: Envelope): readonly Step[] {
  if (!differsAtInfinity(envelope)) return steps;
  const { moduleCount: modules, codelength, ami, explained } = envelope.infinite;
  const topological = codelength.inter + codelength.intra;
  const agreement = {
    ami: ami[0],
    ...(!Number.isNaN(explained[0]) && { explained: explained[0] }),
  };
  return [
    ...steps,
    { eta_from: Infinity, eta_to: undefined, modules, ...codelength, topological, ...agreement },
  ];
}

export function stepAt<T extends Span>(steps: readonly T[], eta: number): T {
  return steps.findLast((step) => step.eta_from <= eta) ?? steps[0];
}

export function stepPoints<T extends Span>(
  steps: readonly T[],
  y: (step: T) => number,
  lines: (step: T) => string[],
  open?: (eta: number) => void,
): Point[] {
  return steps.map((step) => ({
    x: step.eta_from,
    xTo: step.eta_to ?? Infinity,
    y: y(step),
    lines: () => lines(step),
    open: open && (() => open(etaOf(step))),
  }));
}
