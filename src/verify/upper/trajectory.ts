// Proves an upper bound from a trajectory (docs/reference/upper-bounds.md).
import { costTolerance } from '../../model/frame.js';
import type { GeneralProblem } from '../../model/general-problem.js';
import type { Order } from '../../model/order.js';
import type { Point } from '../../model/polygon.js';
import { trackedAgents } from '../../model/team.js';
import type { EventCost, Fault } from '../document.js';
import { add, fromNumber, lowerNumber, max, min, subtract } from '../interval.js';
import { upperNumber, ZERO, type Interval } from '../interval.js';
import { boxDistance, pointBox, type Box } from '../plane.js';
import { runCost, targetBox, travelTime } from './problem.js';
import { middle, type Place, type Quantity } from './quantity.js';
import { entryFaults, type Entries } from './trajectory-entries.js';
import { coverageFaults, motionFaults, type Reading } from './trajectory-faults.js';
import { agentName, brief, roundingFault, type Claim, type Verdict } from './verdict.js';

export interface TrajectoryClaim extends GeneralProblem, Order {
  readonly times: readonly Quantity[];
  /** positions[agent][event]. It may be null for the finder, and for an agent that need not exit. */
  readonly positions: readonly (readonly (Place | null)[])[];
  readonly upper: Claim | null;
  /** A leg or a visit that is wrong by more than this, in the frame's unit of time, is a fault. */
  readonly slack: number;
  /** What else a table prints for each event. */
  readonly entries?: readonly Entries[];
}

/** Values for a claim's rounded numbers, from a search that is not trusted. */
export interface Proposal {
  readonly times: readonly number[];
  readonly positions: readonly (readonly (Point | null)[])[];
}

export interface TrajectoryVerdict extends Verdict {
  readonly events: readonly EventCost[];
  /** The most by which an event was put off, to make the trajectory feasible. */
  readonly delay: number;
}

/** How far the bound may pass the claim, for each vertex: the most that 1e-12 of slack can add. */
const CLAIM_TOLERANCE = 4e-12;

/** Judges the numbers as they are written or, as far as their rounding allows, as proposed. */
export function checkTrajectory(claim: TrajectoryClaim, proposal?: Proposal): TrajectoryVerdict {
  const written = readingOf(claim);
  const reading = proposal ? readingOf(claim, proposal) : written;
  const { events, delay } = repairedEvents(claim, reading);
  const unsearched = coverageFaults(claim);
  const infeasible = [...unsearched, ...motionFaults(claim, reading, written)];
  const costs = events.map(({ cost, proved }) => (infeasible.length > 0 ? cost : proved));
  const overrun = claimFaults(claim, costs);
  const misprints = entryFaults(claim);
  // A claim that is only rounded the wrong way comes last, so that it hides no other fault.
  const rest = overrun[0]?.kind === 'rounding' ? [misprints, overrun] : [overrun, misprints];
  return {
    upper: unsearched.length > 0 ? null : Math.max(...events.map(({ proved }) => proved)),
    faults: [...infeasible, ...rest.flat()],
    events,
    delay,
  };
}

function readingOf(claim: TrajectoryClaim, proposal?: Proposal): Reading {
  const settled = ({ written, range }: Quantity, proposed: number | undefined): Interval => {
    if (proposed === undefined || !Number.isFinite(proposed)) return written;
    const clamped = min(fromNumber(proposed), { lo: range.hi, hi: range.hi });
    return max(clamped, { lo: range.lo, hi: range.lo });
  };
  const placeOf = (place: Place | null, agent: number, j: number): Box | null => {
    if (!place) return null;
    if (proposal && agent === claim.s[j]) {
      const miss = boxDistance([place[0].range, place[1].range], targetBox(claim, claim.rho[j]));
      if (miss.lo === 0n) return null;
    }
    const [x, y] = proposal?.positions[agent][j] ?? [];
    return [settled(place[0], x), settled(place[1], y)];
  };
  return {
    times: claim.times.map((time, j) => settled(time, proposal?.times[j])),
    positions: claim.positions.map((path, agent) => path.map((at, j) => placeOf(at, agent, j))),
  };
}

/**
 * The proof. Each finder is put exactly on its vertex, and each event is put off until every agent
 * can be in its place. That trajectory is feasible whatever the file says; `proved` is its cost.
 */
function repairedEvents(
  claim: TrajectoryClaim,
  { times, positions }: Reading,
): { events: EventCost[]; delay: number } {
  const { start, s, rho, entries } = claim;
  const last = positions.map(() => start && { place: pointBox(start), time: ZERO });
  let time = ZERO;
  let delay = 0;
  const events = rho.map((found, j): EventCost => {
    const exit = targetBox(claim, found);
    const places = positions.map((path, agent) => (agent === s[j] ? exit : path[j]));
    time = max(time, times[j]);
    places.forEach((place, agent) => {
      const from = last[agent];
      if (!place || !from) return;
      time = max(time, add(from.time, travelTime(claim, agent, boxDistance(from.place, place))));
    });
    places.forEach((place, agent) => {
      if (place) last[agent] = { place, time };
    });
    const counted = places.slice(0, trackedAgents(claim)).map((place, agent) => {
      if (!place) throw new RangeError(`event ${j + 1} has no position for ${agentName(agent)}`);
      return place;
    });
    const run = runCost(claim, (agent) => boxDistance(counted[agent], exit));
    delay = Math.max(delay, lowerNumber(subtract(time, times[j])));
    const stated = entries?.[j].cost;
    return {
      agent: s[j],
      vertex: found,
      time: middle(times[j]),
      places: counted.map(([x, y]) => [middle(x), middle(y)]),
      cost: middle(add(times[j], run)),
      stated: stated && 'written' in stated ? middle(stated.written) : null,
      proved: upperNumber(add(time, run)),
    };
  });
  return { events, delay };
}

function claimFaults(claim: TrajectoryClaim, costs: readonly number[]): Fault[] {
  const { n, s, rho, upper } = claim;
  if (upper === null) return [];
  const tolerance = costTolerance(claim, CLAIM_TOLERANCE * n, claim);
  const over = [...costs.keys()].filter((j) => costs[j] > upper.value + tolerance);
  const rounding = over.length > 0 && roundingFault(upper, Math.max(...costs));
  if (rounding) return [rounding];
  return over
    .filter((j) => costs[j] > upper.value + upper.rounding)
    .sort((a, b) => costs[b] - costs[a])
    .map((j) => ({
      kind: 'claim',
      message:
        `upper is given as ${Number(upper.value.toPrecision(15))}, but at event ${j + 1}, when ` +
        `${agentName(s[j])} finds vertex ${rho[j]}, the cost is ${brief(costs[j])}, ` +
        `${brief(costs[j] - upper.value)} more`,
    }));
}
