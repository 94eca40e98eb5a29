import { signal } from "@preact/signals";

/** What a puzzle or a lesson's task asks of the user's partition. */
export interface Goal {
  readonly eta: number;
  /** The L to reach at that η. Left out: that of the best partition found. */
  readonly mark?: number;
  /** The partition to start from, as the address's `own`. Undo goes no further back. */
  readonly start?: string;
}

/** While there is one, the editor shows its mark, and nothing that gives the best partition away. */
export const goal = signal<Goal | undefined>(undefined);
