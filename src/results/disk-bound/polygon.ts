// The polygons whose lower bounds hold for the disk (docs/theory.md, Theorem 4).
import type { GeneralProblem } from '../../model/general-problem.js';
import { diskLowerBound } from '../../model/problem.js';
import type { Team } from '../../model/team.js';

/** The lemma that lets the agents start anywhere needs speeds of 1. */
export function polygonFor(team: Team, n: number): GeneralProblem {
  return { n, ...team, ...(team.speeds && { start: [0, 0] }) };
}

export function diskBoundFrom(polygon: GeneralProblem, polygonLower: number): number {
  return polygon.start ? polygonLower : diskLowerBound(polygon, polygonLower);
}

/** What the polygon must be shown to cost. It is rounded up by more than rounding takes back. */
export function polygonBoundFor(polygon: GeneralProblem, diskBound: number): number {
  return Math.max(0, Math.ceil((diskBound - diskBoundFrom(polygon, 0) + 1e-12) * 1e7) / 1e7);
}
