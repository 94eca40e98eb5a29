// The sentences that judge a user's partition and a node's moves.
import { etaText, fixed } from "../../../controls/wording.ts";
import { type Envelope, lengthAt, partitionAt } from "../../../engine/envelope.ts";
import type { Partition } from "../../../engine/records.ts";
import type { Move } from "../../../engine/walk-records.ts";

/** Smaller differences are rounding. */
export const TIE = 1e-9;

const rounded = (eta: number) => etaText(Number(eta.toPrecision(3)));

/** Three decimals, or one digit of whatever is smaller than that. */
export function amount(bits: number): string {
  return bits === 0 || bits >= 0.0005 ? fixed(bits, 3) : bits.toPrecision(1);
}

export function signed(bits: number): string {
  if (bits === 0) return "0";
  // More digits would run into the next column.
  return Math.abs(bits) < 0.00005 ? "≈ 0" : `${bits > 0 ? "+" : "−"}${amount(Math.abs(bits))}`;
}

export function paysText({ pays }: Move): string {
  if ("eta" in pays) return `η ${pays.when === "above" ? ">" : "<"} ${rounded(pays.eta)}`;
  return pays.when === "never" ? "no η" : "any η";
}

function rangeOf({ segments, infinite }: Envelope, { modules }: Partition): string | undefined {
  const same = (other: Partition) => other.modules.every((module, n) => module === modules[n]);
  const segment = segments.find((each) => same(each.partition));
  if (!segment) return same(infinite) ? "at η = ∞" : undefined;
  const to = segment.etaTo === Infinity ? "upwards" : `to ${rounded(segment.etaTo)}`;
  return `from η = ${rounded(segment.etaFrom)} ${to}`;
}

export function verdict(own: Partition, joined: boolean, envelope: Envelope, eta: number): string {
  const range = rangeOf(envelope, own);
  if (joined && range) {
    return `You beat the optimizer! Your partition is now the best found ${range}.`;
  }
  const gap = lengthAt(own, eta) - lengthAt(partitionAt(envelope, eta), eta);
  if (gap === Infinity) return "At η = ∞ no module may hold two different labels.";
  if (gap < TIE) return "Your code is as short as the best found.";
  const elsewhere = range ? ` But your partition is the best found ${range}.` : "";
  return `Your code is ${amount(gap)} bits per step longer than the best found.${elsewhere}`;
}
