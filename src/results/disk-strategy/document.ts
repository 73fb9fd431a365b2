import type { DiskStrategy } from '../../model/disk-strategy.js';

export interface DiskDesignDocument extends DiskStrategy {
  readonly format: 'polyevac-disk-design/1';
  /** No exit costs more. This is the bound that `verify` proves. */
  readonly upper: number;
  /** The cost that the optimiser found at its sample times, in floating point. Not a bound. */
  readonly sampled: number;
  /** The arcs counter-clockwise from angle 0, such as "Q0+ Q1- S1-". */
  readonly layout: string;
  /** The length of each arc of the layout. */
  readonly lengths: readonly number[];
  readonly seed: number;
  readonly layoutsTried: number;
  /** False if the search was stopped. `upper` is proved all the same. */
  readonly complete: boolean;
}
