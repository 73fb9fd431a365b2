import { diskLowerBound } from '../../model/problem.js';
import type { RunControl } from '../../model/progress.js';
import { sweep } from '../sweep/compute.js';
import type { DiskRow } from './document.js';

/** Holds for every weight: Georgiou and Wang, arXiv 2406.19490. */
export const UNIVERSAL_LOWER_BOUND = 1 + Math.PI;

/** Georgiou and Wang used the first, and Georgiou, Jones and Lucier added the others. */
export const PUBLISHED_POLYGONS = [7, 11, 12];

/**
 * The best published lower bound for weighted search of the disk. The papers give the curves from
 * their polygons only as a plot, so this recomputes them, where `lpRows` has not done so already.
 */
export async function publishedWeightedLower(
  w: number,
  lpRows: readonly DiskRow[],
  { signal }: RunControl,
): Promise<number> {
  let best = UNIVERSAL_LOWER_BOUND;
  for (const n of PUBLISHED_POLYGONS) {
    const problem = { n, k: 1, w };
    const lower =
      lpRows.find((row) => row.n === n && row.w === w)?.lower ??
      diskLowerBound(problem, (await sweep({ ...problem, threads: 1, signal })).value);
    best = Math.max(best, lower);
  }
  return best;
}
