import {
  centreOf,
  formatFor,
  generalParts,
  targetOf,
  type GeneralProblem,
} from '../../model/general-problem.js';
import type { Order } from '../../model/order.js';
import type { Point } from '../../model/polygon.js';
import type { Trajectory } from '../../model/trajectory.js';
import type { EventCost, VerifyDocument } from '../../verify/document.js';

/** A trajectory that somebody typed, in the form that `verify` reads. */
export interface TrajectoryDocument extends GeneralProblem, Order, Trajectory {
  readonly format: 'polyevac-trajectory/1' | 'polyevac-trajectory/2';
  /** The bound that `verify` proved, whatever was claimed. Null if it is not feasible. */
  readonly upper: number | null;
}

/** Whether the movements are sound, though what is said of them may not be. */
export function isFeasible({ faults = [] }: VerifyDocument): boolean {
  return faults.every(({ kind }) => kind === 'claim' || kind === 'rounding' || kind === 'entry');
}

/** The trajectory that a verdict judged. Null if it has no events. */
export function typedTrajectory(verdict: VerifyDocument): TrajectoryDocument | null {
  const { n, k, w } = verdict;
  if (n === null || k === null || w === null || !verdict.events?.length) return null;
  const events = isFeasible(verdict) ? verdict.events.map(putOff) : verdict.events;
  const problem = { n, k, w, ...generalParts(verdict) };
  return {
    ...{ format: formatFor('trajectory', problem), ...problem },
    s: events.map(({ agent }) => agent),
    rho: events.map((event) => event.vertex),
    upper: isFeasible(verdict) ? verdict.upper : null,
    times: events.map(({ time }) => time),
    positions: Array.from({ length: k + 1 }, (_, agent) =>
      events.map(({ places }, j) => places[agent] ?? placeOnTheWay(problem, events, agent, j)),
    ),
  };
}

/** The bound proved is for these times. */
function putOff(event: EventCost): EventCost {
  const delay = event.proved - event.cost;
  return delay > 1e-14 * event.cost ? { ...event, time: event.time + delay } : event;
}

/** A Servant whose places are not given goes straight and steadily between its vertices. */
function placeOnTheWay(
  problem: GeneralProblem,
  events: readonly EventCost[],
  agent: number,
  j: number,
): Point {
  const stop = (event?: EventCost): { at: Readonly<Point>; time: number } | undefined =>
    event && { at: targetOf(problem, event.vertex), time: event.time };
  const start = problem.start && { at: problem.start, time: 0 };
  const last = stop(events.findLast((event, i) => i <= j && event.agent === agent)) ?? start;
  const next = stop(events.find((event, i) => i >= j && event.agent === agent));
  const [from, to] = [last ?? next, next ?? last];
  if (!from || !to) return centreOf(problem);
  const share = to.time > from.time ? (events[j].time - from.time) / (to.time - from.time) : 0;
  const [[x0, y0], [x1, y1]] = [from.at, to.at];
  return share === 1 ? [x1, y1] : [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
}
