import { isPaperProblem } from '../../model/general-problem.js';
import { diskLowerBound } from '../../model/problem.js';
import type { RunControl } from '../../model/progress.js';
import type { Team } from '../../model/team.js';
import { published, publishedAllExit } from '../shared/published.js';
import { sweep } from '../sweep/compute.js';
import type { DiskRow } from './document.js';

/** Holds for every weight: Georgiou and Wang, arXiv 2406.19490. */
export const UNIVERSAL_LOWER_BOUND = 1 + Math.PI;

/** Georgiou and Wang used the first, and Georgiou, Jones and Lucier added the others. */
export const PUBLISHED_POLYGONS = [7, 11, 12];

/**
 * The best published lower bound, or null if none is on file. For weighted search the papers give
 * the curves from their polygons only as a plot, so this recomputes those that `lpRows` lacks.
 */
export async function publishedDiskLower(
  team: Team,
  lpRows: readonly DiskRow[],
  { signal }: RunControl,
): Promise<number | null> {
  const { k, w } = team;
  if (!isPaperProblem(team)) return publishedAllExit(team)?.lower ?? null;
  if (w === 0) return published().disk.find((row) => row.k === k)?.lower?.value ?? null;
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
