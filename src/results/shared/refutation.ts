import { isSameTeam, type Team } from '../../model/team.js';
import { formatProvedLower } from '../../render/numbers.js';
import { storedBounds, type StoredBound } from '../records/store.js';

/** Says so if the stored lower bound for the disk is above the one `published` as an upper bound. */
export function refutation(
  team: Team,
  published: number | null,
  bounds: readonly StoredBound[] = storedBounds(),
): string | null {
  const stored = bounds.find((bound) => isSameTeam(bound, team));
  if (!stored || published === null || stored.lower <= published) return null;
  const lower = formatProvedLower(stored.lower);
  return `The published upper bound ${published} cannot be reached: we prove a lower bound of ${lower}.`;
}
