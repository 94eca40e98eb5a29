// The records of the coded walk and of a node's moves. See src/analysis for their meanings.
import type { Codelength } from "./records.ts";

export type Meaning =
  | { readonly kind: "plain"; readonly node: number }
  | { readonly kind: "enter" | "exit"; readonly module: number }
  | { readonly kind: "node"; readonly module: number; readonly node: number }
  | {
      readonly kind: "label";
      readonly module: number;
      readonly attribute: number;
      readonly label: number;
    };

export interface Word {
  readonly meaning: Meaning;
  /** Empty where its codebook has no other word. */
  readonly bits: string;
  readonly rate: number;
}

export interface Tally {
  /** With one codebook. */
  readonly plain: number;
  readonly modular: Codelength;
}

export interface CodedStep {
  /** After an unrecorded jump, `from` is not where the step before ended. */
  readonly step: { readonly from: number; readonly to: number; readonly jump: boolean };
  /** Indices into the walk's words, for all three codes. */
  readonly words: readonly number[];
  /** All bits so far. */
  readonly bits: Tally;
}

export interface CodedWalk {
  readonly words: readonly Word[];
  /** Bits per step in the long run. */
  readonly expected: Tally;
  readonly start: number;
  /** The share of all flow that the walker can reach. */
  readonly reach: number;
  /** The totals at ever wider intervals. */
  readonly marks: readonly { readonly steps: number; readonly bits: Tally }[];
  /** How many steps come before `steps`. */
  readonly skipped: number;
  readonly steps: readonly CodedStep[];
}

export interface Move {
  /** Left out for a module of the node's own. */
  readonly module?: number;
  readonly structure: number;
  readonly metadata: number;
  readonly pays:
    | { readonly when: "never" | "always" }
    | { readonly when: "above" | "below"; readonly eta: number };
}

export interface Moves {
  readonly moves: readonly Move[];
  /** Neighbouring modules that a large network leaves no time to score. */
  readonly omitted: number;
}
