// The records of src/analysis. Their fields are the columns of the command line's tables.

/** A range of η. The last of a path has no end. */
export interface Span {
  readonly eta_from: number;
  readonly eta_to?: number;
}

export interface AmiStep extends Span {
  readonly ami: number;
}

/** Entropies are in bits per step, and `ami` is with the path's attribute. */
export interface Step extends AmiStep {
  readonly modules: number;
  readonly inter: number;
  readonly intra: number;
  readonly metadata: number;
  readonly topological: number;
}

export interface Transition {
  readonly pace: "none" | "sharp" | "gradual";
  readonly breakpoints: number;
  readonly largest_drop: number;
  readonly largest_drop_eta: number;
  readonly pure_eta: number;
  readonly price: number;
}

export interface Stream {
  /** The column on its left. */
  readonly column: number;
  /** Left out: all the smallest modules together. */
  readonly from?: number;
  readonly to?: number;
  readonly nodes: number;
  readonly flow: number;
}

export interface Profile {
  readonly steps: readonly Step[];
  readonly transition: Transition;
  /** `columns` are indices into `steps`. */
  readonly alluvial: { readonly columns: readonly number[]; readonly streams: readonly Stream[] };
}

/** A grouping of the nodes that holds until the next stretch begins. */
export interface Stretch {
  readonly eta_from: number;
  readonly groups: Uint32Array;
}

/** The 5th, 50th and 95th percentile. */
export interface Spread {
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

export interface ShuffleTest {
  readonly shuffles: number;
  readonly price: number;
  readonly shuffled_price: Spread;
  readonly as_cheap: number;
  readonly p: number;
  readonly level: number;
  readonly tied: boolean;
  readonly steps: readonly Step[];
  readonly band: readonly { eta: number; metadata: Spread; ami: Spread }[];
}

export interface Experiment {
  readonly nodes: number;
  readonly density: number;
  readonly trials: number;
  readonly deltas: readonly number[];
  readonly noises: readonly number[];
  readonly etas: readonly number[];
  readonly seed: number;
}

/** One graph's results. The page only passes them on. */
export type Trial = object;

export interface DetectabilityPoint {
  readonly noise: number;
  readonly eta: number;
  readonly delta: number;
  readonly trials: number;
  readonly ami: number;
  /** The standard error. Left out with one trial. */
  readonly error?: number;
}

export interface Detectability {
  readonly experiment: Experiment;
  readonly first_network_seed: number;
  readonly detectability_limit: number;
  readonly selection_threshold?: number;
  readonly points: readonly DetectabilityPoint[];
}
