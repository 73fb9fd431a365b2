import { isSameTeam, type Team } from '../../model/team.js';
import { diskRecords } from '../disk-strategy/records.js';
import { storedBounds } from '../records/store.js';
import { publishedDiskUpper } from '../shared/published.js';

/** A lower bound for the disk, and the polygon that gives it. */
export interface PolygonBound {
  readonly lower: number;
  readonly n: number;
}

/** All that is known of the disk for one team. What is not known is null. */
export interface DiskSummary extends Team {
  /** The best lower bound among this run's rows, and its polygon. */
  readonly lower: number | null;
  readonly n: number | null;
  /** The proved cost of the strategy that this run designed, if it designed one. */
  readonly upper: number | null;
  /** Results of earlier, longer runs, read from records/. Nothing above comes from them. */
  readonly stored: {
    /** Every stored bound is proved, so these two are the same. */
    readonly lower: PolygonBound | null;
    readonly provedLower: PolygonBound | null;
    readonly provedUpper: number | null;
  };
  /** For w > 0 the lower bounds were published as a plot, so `lower` is recomputed. */
  readonly published: { readonly lower: number | null; readonly upper: number | null };
}

interface Setting extends Pick<DiskSummary, 'upper'> {
  readonly team: Team;
  /** Null also if there was no time to recompute it. */
  readonly publishedLower: number | null;
}

/** The teams of one run differ in nothing else. */
const keyOf = ({ k, w }: Team): string => `${k} ${w}`;

export function diskSummaries(
  settings: readonly Setting[],
  rows: readonly (Team & { readonly n: number; readonly lower: number | null })[],
): DiskSummary[] {
  const [bounds, strategies] = [storedBounds(), diskRecords()];
  const best = new Map<string, PolygonBound>();
  for (const { n, lower, ...team } of rows) {
    const name = keyOf(team);
    if (lower !== null && lower > (best.get(name)?.lower ?? -Infinity))
      best.set(name, { lower, n });
  }

  return settings.map(({ team, upper, publishedLower }) => {
    const bound = bounds.find((one) => isSameTeam(one, team));
    const lower = bound ? { lower: bound.lower, n: bound.n } : null;
    const provedUpper = strategies.find((one) => isSameTeam(one, team))?.upper ?? null;
    return {
      ...team,
      ...(best.get(keyOf(team)) ?? { lower: null, n: null }),
      upper,
      stored: { lower, provedLower: lower, provedUpper },
      published: { lower: publishedLower, upper: publishedDiskUpper(team) },
    };
  });
}
