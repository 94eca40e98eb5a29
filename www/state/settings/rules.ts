// Which numbers and names a setting allows, and the complaint about any other.

/** A number that the user types, in a box or in the address. */
export interface Rule {
  readonly option: string;
  readonly allowed: string;
  accepts(value: number): boolean;
}

const rule = (option: string, allowed: string, accepts: Rule["accepts"]): Rule => ({
  option,
  allowed,
  accepts,
});

const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;

export const RULES = {
  eta: rule("eta", "a number that is at least 0, or inf", (value) => value >= 0),
  tau: rule("tau", "a number that is at least 0 and less than 1", (tau) => tau >= 0 && tau < 1),
  markovTime: rule(
    "markov-time",
    "a number that is above 0, and not infinite",
    (t) => t > 0 && t < Infinity,
  ),
  weight: rule(
    "attribute weight",
    "a number that is at least 0, and not infinite",
    (w) => w >= 0 && w < Infinity,
  ),
  bins: rule(
    "bins",
    "a whole number that is at least 2",
    (n) => isCount(n) && n >= 2 && n < 2 ** 32,
  ),
  seed: rule("seed", "a whole number that is at least 0", isCount),
  precision: rule(
    "precision",
    "a number that is above 0, and not infinite",
    (d) => d > 0 && d < Infinity,
  ),
  hide: rule("hide-labels", "a share that is at least 0 and less than 1", (s) => s >= 0 && s < 1),
  relaxRate: rule("relax-rate", "a number from 0 to 1", (rate) => rate >= 0 && rate <= 1),
  relaxLimit: rule(
    "relax-limit",
    "a whole number that is at least 0",
    (n) => isCount(n) && n < 2 ** 32,
  ),
  hideSeed: rule("hide-seed", "a whole number that is at least 0", isCount),
};

/** A generator's parameter. The generator itself checks its range. */
export function parameterRule<Name extends string>(
  option: Name,
  whole: boolean,
): Rule & { option: Name } {
  return whole ? { ...RULES.seed, option } : { ...RULES.weight, option };
}

/** NaN unless the whole text is a number. A decimal comma will do. */
export function parseNumber(text: string): number {
  const trimmed = text.trim().replace(",", ".");
  if (/^(inf|infinity|∞)$/i.test(trimmed)) return Infinity;
  // Adding zero turns -0 into 0.
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(trimmed) ? Number(trimmed) + 0 : NaN;
}

export function numberText(value: number): string {
  return value === Infinity ? "inf" : String(value);
}

export function complaint({ option, allowed }: Omit<Rule, "accepts">, found: string): string {
  return `${option} must be ${allowed}, but is "${found}".`;
}

export function unknownName(option: string, known: Iterable<string>, found: string): string {
  const names = [...known].map((name) => `"${name}"`).join(", ");
  const allowed = names ? `one of ${names}` : "left out, since the data has none";
  return complaint({ option, allowed }, found);
}
