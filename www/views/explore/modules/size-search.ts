// Which module size, at which η, gives about ten modules.
import type { FittedTime } from "../../../engine/records.ts";

const WANTED = 10;
/** A count this many times too large or too small is still "about ten". */
const TOLERANCE = 2;

export interface Fit {
  readonly markovTime: number;
  readonly eta: number;
  /** The main modules, without those in small separate pieces. */
  readonly count: number;
  readonly isNear: boolean;
}

/**
 * Stays at `eta` if it can. But a high η keeps many labels apart at any size, and at a low one a
 * weak structure goes from many modules straight to one. `pieces` counts the main modules that no
 * size can join to others.
 */
export async function searchSize(
  eta: number,
  pieces: number,
  markovTimeFor: (modules: number, eta: number) => Promise<FittedTime>,
): Promise<Fit> {
  const miss = (count: number) => Math.max(count / WANTED, WANTED / count);
  const fitAt = async (at: number): Promise<Fit> => {
    const { markovTime, mainModules } = await markovTimeFor(WANTED + pieces, at);
    const count = Math.max(1, mainModules - pieces);
    return { markovTime, eta: at, count, isNear: miss(count) <= TOLERANCE };
  };
  const first = await fitAt(eta);
  const other = first.count > WANTED ? 0 : Math.max(eta, 1);
  if (first.isNear || other === eta) return first;
  const second = await fitAt(other);
  return second.isNear ? second : first;
}
