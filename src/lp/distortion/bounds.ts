/** Bounds on a metric's least distortion into Euclidean space, each recomputed from its witness. */
export interface DistortionBracket {
  readonly lower: number;
  readonly upper: number;
  /** A row for each point: an embedding whose distortion is `upper`. */
  readonly coordinates: number[][];
  /** A row for each point: the matrix B that gives `lower`. Null if `lower` is just 1. */
  readonly dual: number[][] | null;
}
