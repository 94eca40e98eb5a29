// The parameters of the address that belong to the shell or to a tab. They make no search stale, and
// each is text until the view that it belongs to reads it. docs/address.md says what they mean.

interface Row {
  /** Whether a workspace file keeps it. */
  readonly stored: boolean;
  /** Whether a link from Share carries it. */
  readonly shared: boolean;
}

const OF_PICTURE: Row = { stored: true, shared: true };
const OF_VIEW: Row = { stored: false, shared: true };

const EXTRAS = {
  // A phone that scans the projector should not present too.
  mode: { stored: false, shared: false },
  notes: { stored: false, shared: false },
  layout: OF_PICTURE,
  colour: OF_PICTURE,
  map: OF_PICTURE,
  "layer-view": OF_PICTURE,
  layer: OF_PICTURE,
  pinned: OF_PICTURE,
  with: OF_PICTURE,
  differing: OF_PICTURE,
  guesses: OF_PICTURE,
  "own-colours": OF_PICTURE,
  hide: OF_VIEW,
  show: OF_VIEW,
  tab: OF_VIEW,
  edit: OF_VIEW,
  homophily: OF_VIEW,
  puzzle: OF_VIEW,
  draw: OF_VIEW,
  steps: OF_VIEW,
  watch: OF_VIEW,
  "watch-step": OF_VIEW,
  compare: OF_VIEW,
  "matrix-eta": OF_VIEW,
  pairs: OF_VIEW,
  "side-etas": OF_VIEW,
  shuffles: OF_VIEW,
  "shuffle-all": OF_VIEW,
  within: OF_VIEW,
  experiment: OF_VIEW,
  "lfr-nodes": OF_VIEW,
  "lfr-degree": OF_VIEW,
  "lfr-noise": OF_VIEW,
  "trial-nodes": OF_VIEW,
  "trial-density": OF_VIEW,
  trials: OF_VIEW,
  "trial-seed": OF_VIEW,
  glossary: OF_VIEW,
  guide: OF_VIEW,
  lesson: OF_VIEW,
  "lesson-text": OF_VIEW,
  "lesson-page": OF_VIEW,
  draft: OF_VIEW,
  step: OF_VIEW,
  shown: OF_VIEW,
} satisfies Record<string, Row>;

export type ExtraName = keyof typeof EXTRAS;
/** A parameter that this release does not know stays in the address too, but has no name here. */
export type Extras = { readonly [Name in ExtraName]?: string };

export const EXTRA_NAMES = Object.keys(EXTRAS) as ExtraName[];
export const STORED_EXTRAS = EXTRA_NAMES.filter((name) => EXTRAS[name].stored);

export function withExtra(extras: Extras, name: ExtraName, value: string | undefined): Extras {
  const { [name]: _, ...others } = extras;
  return value === undefined ? others : { ...others, [name]: value };
}

export function sharedExtras(extras: Extras): Extras {
  const unshared = EXTRA_NAMES.filter((name) => !EXTRAS[name].shared);
  return unshared.reduce((left, name) => withExtra(left, name, undefined), extras);
}
