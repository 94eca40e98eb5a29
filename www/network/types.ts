/** A network to draw. It is compared by identity: a new object is a new network. */
export interface Graph {
  /** One name a node. A new graph with the same names glides to its layout. */
  readonly names: readonly string[];
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  readonly weights: Float64Array;
}

/** A state is one node in one layer. They come by node, and their links lie within layers. */
export interface States extends Omit<Graph, "names"> {
  /** Those of the layers, in their order. */
  readonly names: readonly string[];
  readonly nodes: Uint32Array;
  /** Past the last layer for a node that has no link at all. */
  readonly layers: Uint32Array;
  readonly flow: Float64Array;
}

/** Each node's modules with their shares of its flow, from `starts[node]` to `starts[node + 1]`. */
export interface Shares {
  readonly starts: Uint32Array;
  readonly modules: Uint32Array;
  readonly shares: Float64Array;
}

/** Words over one part of a picture, in layout units. `x` is their middle, and `y` their foot. */
export interface Caption {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** A categorical attribute: `labels[node]` is an index into `values`. */
export interface Labelling {
  readonly name: string;
  readonly values: readonly string[];
  readonly labels: ArrayLike<number>;
  /** How labels looked before the data changed. They keep that look where they can. */
  readonly kept?: readonly KeptStyle[];
  /** The index into `values` that stands for an unknown label, if any node has none. */
  readonly unknown?: number;
  /** Set for an attribute that is taken as numbers. Its labels are then the quartiles. */
  readonly numbers?: Numbers;
}

export interface Numbers {
  /** Each node's number, or NaN where it is unknown. */
  readonly ofNode: Float64Array;
  /** The known numbers of all nodes, in rising order. */
  readonly sorted: Float64Array;
  /** The highest number in each quartile. */
  readonly tops: readonly number[];
  /** The precision in use, which the user may have left to the core. */
  readonly precision: number;
}

/** By node, what its module suggests for an unknown label. Both are NaN where the label is known. */
export interface Guesses {
  /** An index into the attribute's values, or for numbers the number itself. */
  readonly values: Float64Array;
  /** That label's share of the module's known flow. NaN for a number, or if the module has no known node. */
  readonly shares: Float64Array;
}

/** A label with its places in the lists of shapes and of colours. -1 is what the rarest share. */
export interface KeptStyle {
  readonly label: string;
  readonly shape: number;
  readonly colour: number;
}

/** Each node's module, counted from 1; 0 is no module. Compared by identity. */
export type Modules = Uint32Array;

/** By module number, the module that holds each, or 0 at the top. Empty without a hierarchy. */
export type Parents = Uint32Array;

/** Each module's place in the palette, by module number. See `colouring.ts`. */
export type ModuleColours = Uint8Array;

/** A layout point is drawn at `(x + kx * point.x, y + ky * point.y)`, in CSS pixels. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly kx: number;
  readonly ky: number;
}

export type TextBox = readonly [left: number, top: number, width: number, height: number];

/** What an overlay needs to draw in step with the network. Lengths are CSS pixels. */
export interface OverlayView {
  readonly camera: Camera;
  /** x and y of each node in turn, in layout units. */
  readonly positions: Float32Array;
  readonly dark: boolean;
  x(node: number): number;
  y(node: number): number;
  radius(node: number): number;
  /** Where the names of the nodes are written. */
  nameBoxes(): TextBox[];
}

/** Nodes stay where their links put them, or gather by module. */
export const LAYOUTS = ["links", "modules"] as const;
export type LayoutKind = (typeof LAYOUTS)[number];

/** What the colour of a node shows. */
export const COLOURINGS = ["module", "label", "change", "margin", "stability"] as const;
export type ColourBy = (typeof COLOURINGS)[number];

/** Lines under a network whose nodes have places, such as a country's borders. */
export type Backdrop = readonly (readonly (readonly [x: number, y: number])[])[];

/** The positions that data brings: x and y of each node in turn, in any unit, with y downwards. */
export interface GivenPositions {
  /** NaN for a node without a place, which is set beside its neighbours. */
  readonly positions: ArrayLike<number>;
  readonly backdrop?: Backdrop;
}
