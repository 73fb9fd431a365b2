import { diskLowerBound, type Problem } from '../../model/problem.js';
import { isSameTeam } from '../../model/team.js';
import { diskRecords } from '../disk-strategy/records.js';
import { knownWeightedUpperBound } from '../shared/known-disk-bound.js';
import { published } from '../shared/published.js';
import { storedRecords } from '../sweep/records.js';

/** A lower bound for the disk, and the polygon that gives it. */
export interface PolygonBound {
  readonly lower: number;
  readonly n: number;
}

/** All that is known of the disk for one k and w. What is not known is null. */
export interface DiskSummary {
  readonly k: number;
  readonly w: number;
  /** The best lower bound among this run's rows, and its polygon. */
  readonly lower: number | null;
  readonly n: number | null;
  /** The proved cost of the strategy that this run designed, if it designed one. */
  readonly upper: number | null;
  /** Results of earlier, longer runs, read from records/. Nothing above comes from them. */
  readonly stored: {
    readonly lower: PolygonBound | null;
    readonly provedLower: PolygonBound | null;
    readonly provedUpper: number | null;
  };
  /** For w > 0 the lower bounds were published as a plot, so `lower` is recomputed. */
  readonly published: { readonly lower: number | null; readonly upper: number | null };
}

interface Setting extends Pick<DiskSummary, 'k' | 'w' | 'upper'> {
  /** The published lower bound, if w > 0 and there was time to recompute it. */
  readonly weightedLower: number | null;
}

type Candidate = Problem & { readonly lower: number | null };

/** Returns a look-up of the best candidate for a k and a w. */
function strongest(
  candidates: readonly Candidate[],
): (k: number, w: number) => PolygonBound | null {
  const best = new Map<string, PolygonBound>();
  for (const { n, k, w, lower } of candidates) {
    const key = `${k} ${w}`;
    if (lower !== null && lower > (best.get(key)?.lower ?? -Infinity)) best.set(key, { lower, n });
  }
  return (k, w) => best.get(`${k} ${w}`) ?? null;
}

export function diskSummaries(
  settings: readonly Setting[],
  rows: readonly Candidate[],
): DiskSummary[] {
  const [records, strategies, literature] = [storedRecords(), diskRecords(), published().disk];
  const bounds = (field: 'value' | 'proved'): Candidate[] =>
    records.map(({ n, k, w, [field]: value }) => {
      return { n, k, w, lower: value === null ? null : diskLowerBound({ n, k }, value) };
    });
  const [computed, stored, proved] = [rows, bounds('value'), bounds('proved')].map(strongest);

  return settings.map(({ k, w, upper, weightedLower }) => {
    const known = literature.find((entry) => entry.k === k);
    return {
      ...{ k, w },
      ...(computed(k, w) ?? { lower: null, n: null }),
      upper,
      stored: {
        lower: stored(k, w),
        provedLower: proved(k, w),
        provedUpper: strategies.find((one) => isSameTeam(one, { k, w }))?.upper ?? null,
      },
      published:
        w > 0
          ? { lower: weightedLower, upper: knownWeightedUpperBound(w) }
          : { lower: known?.lower?.value ?? null, upper: known?.upper.value ?? null },
    };
  });
}
