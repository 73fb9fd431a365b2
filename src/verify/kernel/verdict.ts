import { formatFor, type GeneralParts } from '../../model/general-problem.js';
import type { VerifyDocument } from '../document.js';
import { add, divide, fromNumber, lowerNumber, ONE } from '../interval.js';
import { TWO_PI } from '../trigonometry.js';
import { isSymmetric, type Claim } from './claim.js';

/** What follows from a certificate. `reason` is null only if every duty has been discharged. */
export function verdictOn(claim: Claim | null, reason: string | null): VerifyDocument {
  const { n = null, k = null, w = null } = claim ?? {};
  const parts = claim ? partsOf(claim) : {};
  const opening = { format: formatFor('verify', parts), kind: 'certificate' } as const;
  const document = { ...opening, valid: false, n, k, w, ...parts, upper: null };
  if (claim === null || reason !== null) return { ...document, lower: null, reason, notes: [] };

  const { start, targets, space } = claim;
  const hasUnitSpeeds = parts.speeds === undefined;
  // Wherever an agent starts, the vertices of a polygon are on average at least 1 away.
  const lower = targets === null && hasUnitSpeeds ? Math.max(1, claim.lower) : claim.lower;
  const notes: string[] = [];
  if (space === 'lp') {
    notes.push(`The LP bound is at least ${claim.lower}: the proof does not use the plane.`);
  }

  const proved = { ...document, valid: true, lower };
  if (isSymmetric(claim) && start !== null) return { ...proved, diskLower: lower, reason, notes };
  if (!isSymmetric(claim) || !hasUnitSpeeds) return { ...proved, reason, notes };
  const unsearched = divide(TWO_PI, fromNumber((claim.k + 1) * claim.n));
  return {
    ...proved,
    diskLower: lowerNumber(add(add(ONE, unsearched), fromNumber(lower))),
    reason,
    notes,
  };
}

/** The parts in which the problem differs from the paper's. */
function partsOf({ evacuate, speeds, start, targets }: Claim): GeneralParts {
  return {
    ...(evacuate > 1 && { evacuate }),
    ...(speeds.some((speed) => speed !== 1) && { speeds }),
    ...(start && { start }),
    ...(targets && { targets }),
  };
}
