// The three codes: which words each writes, and how long it is.
import { total } from "../../engine/envelope.ts";
import type { Meaning, Tally } from "../../engine/walk-records.ts";

/** On the small example this walk visits every module within its first ten steps. */
export const SEED = 43;

export interface Code {
  readonly id: string;
  readonly title: string;
  readonly writes: readonly Meaning["kind"][];
  /** Of its curve. None is a colour of the first modules. */
  readonly colour: string;
  /** Its length. */
  of(tally: Tally): number;
  /** The parts of its length, if it has several. */
  readonly terms: readonly { readonly name: string; of(tally: Tally): number }[];
}

const structure = ({ modular }: Tally) => total(modular, 0);

export const CODES: readonly Code[] = [
  {
    id: "one",
    title: "One codebook",
    writes: ["plain"],
    colour: "var(--text)",
    of: ({ plain }) => plain,
    terms: [],
  },
  {
    id: "modules",
    title: "Modules",
    writes: ["enter", "node", "exit"],
    colour: "var(--accent)",
    of: structure,
    terms: [
      { name: "inter", of: ({ modular }) => modular.inter },
      { name: "intra", of: ({ modular }) => modular.intra },
    ],
  },
  {
    id: "metadata",
    title: "With labels",
    writes: ["enter", "node", "exit", "label"],
    colour: "#a05fd0",
    of: ({ modular }) => total(modular, 1),
    terms: [
      { name: "structure", of: structure },
      { name: "label mixing", of: ({ modular }) => modular.metadata },
    ],
  },
];

/** What these codes know of, since a picture beside them should tell no more. */
export function knownTo(codes: readonly Code[]): { modules: boolean; labels: boolean } {
  const written = codes.flatMap((code) => code.writes);
  return { modules: written.includes("node"), labels: written.includes("label") };
}
