// The three codes: which words each writes, and how long it is.
import { total } from "../../engine/envelope.ts";
import type { Meaning, Tally } from "../../engine/walk-records.ts";

/** On the small example this walk visits every module within its first ten steps. */
export const SEED = 43;

export interface Code {
  readonly id: string;
  readonly title: string;
  readonly writes: readonly Meaning["kind"][];
  /** The parts of its length. The last is the whole. */
  readonly terms: readonly { readonly name: string; of(tally: Tally): number }[];
}

const structure = ({ modular }: Tally) => total(modular, 0);

export const CODES: readonly Code[] = [
  {
    id: "one",
    title: "One codebook",
    writes: ["plain"],
    terms: [{ name: "total", of: ({ plain }) => plain }],
  },
  {
    id: "modules",
    title: "Modules",
    writes: ["enter", "node", "exit"],
    terms: [
      { name: "inter", of: ({ modular }) => modular.inter },
      { name: "intra", of: ({ modular }) => modular.intra },
      { name: "total", of: structure },
    ],
  },
  {
    id: "metadata",
    title: "Modules with metadata",
    writes: ["enter", "node", "exit", "label"],
    terms: [
      { name: "inter + intra", of: structure },
      { name: "metadata", of: ({ modular }) => modular.metadata },
      { name: "total", of: ({ modular }) => total(modular, 1) },
    ],
  },
];

export function lengthOf({ terms }: Code, tally: Tally): number {
  return terms[terms.length - 1].of(tally);
}
