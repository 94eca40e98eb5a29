export interface Layout {
  readonly positions: Float32Array;
}
