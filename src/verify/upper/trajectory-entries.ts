// Checks the distances, costs and stars that a table prints beside its trajectory.
import type { Problem } from '../../model/problem.js';
import type { Fault } from '../document.js';
import { add, multiply, subtract, type Interval } from '../interval.js';
import { boxDistance, vertexBox } from '../plane.js';
import { middle, roundedAnyWay, widened, type Place, type Quantity } from './quantity.js';
import { agentName, brief } from './verdict.js';
import { weightIntervals } from './weights.js';

/** A printed value, or why it cannot be read. Null if there is none. */
export type Entry = Quantity | { readonly unreadable: string } | null;

export interface Entries {
  /** To the exit, for the Queen and then the Servant. */
  readonly distances: readonly Entry[];
  readonly cost: Entry;
  /** Whether it is marked as a worst case. */
  readonly starred: boolean;
}

interface Printed extends Problem {
  readonly rho: readonly number[];
  readonly times: readonly Quantity[];
  readonly positions: readonly (readonly (Place | null)[])[];
  readonly entries?: readonly Entries[];
}

/** `design` prints a symbol for what is within 1e-7 of it, and a cost rests on three symbols. */
const SYMBOL_ERROR = 3e-7;

export function entryFaults({ n, w, rho, times, positions, entries = [] }: Printed): Fault[] {
  const weights = weightIntervals(w);
  const faults: Fault[] = [];
  const check = (
    subject: string,
    entry: Entry,
    value: (part: keyof Quantity) => Interval,
  ): void => {
    if (entry === null) return;
    const truth = `the trajectory gives ${brief(middle(value('written')))}`;
    if ('unreadable' in entry) {
      faults.push({ kind: 'entry', message: `${subject} ${entry.unreadable}; ${truth}` });
      return;
    }
    const difference = subtract(looseRange(entry), value('range'));
    if (difference.lo <= 0n && difference.hi >= 0n) return;
    const message = `${subject} is printed as ${brief(middle(entry.written))}, but ${truth}`;
    faults.push({ kind: 'entry', message });
  };

  entries.forEach(({ distances, cost }, j) => {
    const exit = vertexBox(n, rho[j]);
    const run = (agent: number, part: keyof Quantity): Interval => {
      const place = positions[agent][j];
      return boxDistance(place ? [place[0][part], place[1][part]] : exit, exit);
    };
    distances.forEach((entry, agent) => {
      check(`at event ${j + 1}, ${agentName(agent)}'s distance`, entry, (part) => run(agent, part));
    });
    check(`at event ${j + 1}, the cost`, cost, (part) =>
      weights.reduce((sum, c, agent) => add(sum, multiply(c, run(agent, part))), times[j][part]),
    );
  });
  return faults.length > 0 ? faults : starFaults(entries);
}

/** Stars are compared with the printed costs, so only once those are known to be right. */
function starFaults(entries: readonly Entries[]): Fault[] {
  const costs = entries.map(({ cost }) => (cost && 'range' in cost ? looseRange(cost) : null));
  return entries.flatMap(({ starred }, j): Fault[] => {
    const own = costs[j];
    const worse = starred && own ? costs.findIndex((other) => other && other.lo > own.hi) : -1;
    if (worse < 0) return [];
    const message = `event ${j + 1} is marked as a worst case, but event ${worse + 1} costs more`;
    return [{ kind: 'entry', message }];
  });
}

/** Such an entry may be rounded up or down, and so be off by a whole unit in its last place. */
function looseRange(entry: Quantity): Interval {
  return widened(roundedAnyWay(entry).range, SYMBOL_ERROR);
}
