// A node can tie with the best order, and be refuted only once hundreds of witnesses fill its arcs.
// Each gains too little to be seen, and meanwhile every harmless choice would double the work.
import type { Candidate } from './candidates.js';
import type { NodeTest } from './node-test.js';
import type { Routes } from './routes.js';

/** A gap is filled in at most so many steps. Finer ones would add less than 2% to the gain. */
const MOST_STEPS = 8;

/** Filling is not tried if the slack is more than this times the detours to the gaps' middles. */
const MOST_SLACK = 6;

/** Whether the node would be refuted if these gaps, which agents walk across, were searched on the way. */
export function isRefutedWhenFilled(
  routes: Routes,
  test: NodeTest,
  gaps: readonly Candidate[],
  slack: number,
  threshold: number,
): boolean {
  const detours = gaps.reduce((sum, gap) => sum + routes.detour(gap.target, gap.walkedFrom!), 0);
  if (slack >= MOST_SLACK * detours) return false;
  const added: number[] = [];
  for (const { after, before, walkedFrom } of gaps) {
    const steps = Math.min(before - after, MOST_STEPS);
    // Each goes straight after `walkedFrom`, so the farthest comes first.
    const [far, near] = walkedFrom === before ? [after, before] : [before, after];
    for (let step = 1; step < steps; step++) {
      const target = Math.round(far + ((near - far) * step) / steps);
      routes.insert(target, walkedFrom!);
      added.push(target);
    }
  }
  const isRefuted = !test.passes(threshold);
  for (const target of added.reverse()) routes.remove(target);
  return isRefuted;
}
