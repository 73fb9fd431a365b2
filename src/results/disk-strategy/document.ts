import { radians } from '../../model/disk-motion.js';
import type { DiskStrategy } from '../../model/disk-strategy.js';
import { makeTeam } from '../../model/team.js';
import { arcsAround } from './arcs.js';

export const DISK_DESIGN_FORMATS = ['polyevac-disk-design/1', 'polyevac-disk-design/2'] as const;

export interface DiskDesignDocument extends DiskStrategy {
  /** Version 2 has `evacuate` or `speeds`, which a reader of version 1 must not pass over. */
  readonly format: (typeof DISK_DESIGN_FORMATS)[number];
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
  /** The same arcs in a dozen moves or so, with the bound proved for them. Older files lack it. */
  readonly short?: ProvedPaths;
  /** Set if this document is itself a short form: the bound and the moves of the full strategy. */
  readonly shortenedFrom?: { readonly upper: number; readonly moves: number };
}

export type ProvedPaths = Pick<DiskDesignDocument, 'upper' | 'paths'>;

/** The document of a design's short form. */
export function asShortForm(design: DiskDesignDocument, short: ProvedPaths): DiskDesignDocument {
  const { format, sampled, layout, seed, layoutsTried, complete, shortenedFrom } = design;
  const { upper, paths } = short;
  return {
    ...{ format, ...makeTeam(design), upper, sampled, layout },
    lengths: arcsAround({ ...design, paths }).map(({ from, to }) => radians(Math.abs(to - from))),
    ...{ seed, layoutsTried, complete, paths },
    shortenedFrom: shortenedFrom ?? { upper: design.upper, moves: design.paths.flat().length },
  };
}
