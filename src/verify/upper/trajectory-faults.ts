// What makes a trajectory infeasible. No bound depends on this, unless a vertex is left out.
import type { Fault } from '../document.js';
import { lowerNumber, subtract, ZERO, type Interval } from '../interval.js';
import { boxDistance, vertexBox, type Box } from '../plane.js';
import { agentName, brief } from './verdict.js';

/** A trajectory with one value for each of its numbers. A finder with no place is at its vertex. */
export interface Reading {
  readonly times: readonly Interval[];
  readonly positions: readonly (readonly (Box | null)[])[];
}

interface Search {
  readonly n: number;
  readonly s: readonly number[];
  readonly rho: readonly number[];
  readonly slack: number;
}

export function coverageFaults({ n, rho }: Search): Fault[] {
  const repeats = [...rho.keys()].filter((j) => rho.indexOf(rho[j]) < j);
  const missed = Array.from({ length: n }, (_, i) => i + 1).filter((v) => !rho.includes(v));
  return missed.map((v, i) => {
    const j = repeats.at(i);
    const instead = j === undefined ? '' : `; event ${j + 1} finds vertex ${rho[j]} again`;
    return { kind: 'coverage', message: `no agent finds vertex ${v}${instead}` };
  });
}

/** The faults of `reading`. Their sizes are told as they are `written`, for a reader to check. */
export function motionFaults(search: Search, reading: Reading, written: Reading): Fault[] {
  const { n, s, rho, slack } = search;
  const exits = rho.map((found) => vertexBox(n, found));
  const faults: Fault[] = [];
  const check = (
    kind: Fault['kind'],
    error: (of: Reading) => Interval,
    message: (size: string, of: Reading) => string,
  ): boolean => {
    if (lowerNumber(error(reading)) <= slack) return false;
    const told = lowerNumber(error(written)) > slack ? written : reading;
    faults.push({ kind, message: message(brief(lowerNumber(error(told))), told) });
    return true;
  };

  const last: (number | undefined)[] = [];
  rho.forEach((found, j) => {
    const runsBack = check(
      'time',
      ({ times }) => subtract(times[j - 1] ?? ZERO, times[j]),
      (size) => `event ${j + 1} is ${size} before ${j > 0 ? `event ${j}` : 'time 0'}`,
    );
    check(
      'visit',
      ({ positions }) => boxDistance(positions[s[j]][j] ?? exits[j], exits[j]),
      (size) => `at event ${j + 1}, ${agentName(s[j])} misses vertex ${found} by ${size}`,
    );
    reading.positions.forEach((path, agent) => {
      const i = last[agent];
      if (!path[j] && agent !== s[j]) return;
      last[agent] = j;
      if (i === undefined || (runsBack && i === j - 1)) return;
      const length = ({ positions }: Reading): Interval =>
        boxDistance(positions[agent][i] ?? exits[i], positions[agent][j] ?? exits[j]);
      check(
        'speed',
        (of) => subtract(length(of), subtract(of.times[j], of.times[i])),
        (size, of) =>
          `${agentName(agent)} is too fast from event ${i + 1} to event ${j + 1}: ` +
          `the leg is ${brief(lowerNumber(length(of)))} long, ${size} more than its time`,
      );
    });
  });
  return faults;
}
