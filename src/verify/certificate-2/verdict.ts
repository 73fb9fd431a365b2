import type { VerifyDocument } from '../document.js';
import { add, divide, fromNumber, lowerNumber, ONE } from '../interval.js';
import { TWO_PI } from '../trigonometry.js';
import { isSymmetric, type Claim } from './claim.js';

/** What follows from a certificate. `reason` is null only if every duty has been discharged. */
export function verdictOn(claim: Claim | null, reason: string | null): VerifyDocument {
  const { n = null, k = null, w = null } = claim ?? {};
  const opening = { format: 'polyevac-verify/1', kind: 'certificate' } as const;
  const document = { ...opening, valid: false, n, k, w, upper: null };
  if (claim === null || reason !== null) return { ...document, lower: null, reason, notes: [] };

  const { evacuate, speeds, start, targets, space } = claim;
  const hasUnitSpeeds = speeds.every((speed) => speed === 1);
  // Wherever an agent starts, the vertices of a polygon are on average at least 1 away.
  const lower = targets === null && hasUnitSpeeds ? Math.max(1, claim.lower) : claim.lower;
  const notes: string[] = [];
  if (space === 'lp') {
    notes.push(`The LP bound is at least ${claim.lower}: the proof does not use the plane.`);
  }
  const widenings = [
    ...(evacuate > 1 ? [`${evacuate} agents must exit`] : []),
    ...(hasUnitSpeeds ? [] : [`the speeds are ${speeds.join(', ')}`]),
    ...(start ? [`all start at (${start.join(', ')})`] : []),
    ...(targets ? ['the targets are those in the file'] : []),
  ];
  if (widenings.length > 0) notes.push(`In this problem, ${widenings.join('; ')}.`);

  const team = { ...(evacuate > 1 && { evacuate }), ...(!hasUnitSpeeds && { speeds }) };
  const proved = { ...document, ...team, valid: true, lower };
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
