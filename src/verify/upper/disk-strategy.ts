// Proves an upper bound for the disk from a strategy (docs/reference/upper-bounds.md).
import type { DiskStrategy, Move, MoveRoom } from '../../model/disk-strategy.js';
import type { RunControl } from '../../model/progress.js';
import { FEASIBILITY_SLACK } from '../../model/trajectory.js';
import type { Fault } from '../document.js';
import {
  add,
  divide,
  fromNumber,
  lowerNumber,
  max,
  subtract,
  upperNumber,
  ZERO,
} from '../interval.js';
import { coveringStretches } from './disk-coverage.js';
import { worstCost } from './disk-cost.js';
import { exactly, legLength, legsOf, malformedMoves } from './disk-legs.js';
import { agentName, brief, PROPOSAL_SLACK, roundingFault } from './verdict.js';
import type { Claim, Verdict } from './verdict.js';

export interface StrategyClaim extends DiskStrategy {
  readonly upper: Claim | null;
  /** The rounding of each number. */
  readonly room: MoveRoom;
}

export interface StrategyVerdict extends Verdict {
  /** The paths that were judged; null if some move is malformed. */
  readonly paths: DiskStrategy['paths'] | null;
}

/** Judges the numbers as they are written or, as far as their rounding allows, as proposed. */
export async function checkDiskStrategy(
  claim: StrategyClaim,
  control: RunControl = {},
  proposal?: DiskStrategy,
): Promise<StrategyVerdict> {
  const moves = proposal ? withinRounding(claim, proposal) : claim.paths;
  const faults = moves.flatMap(malformedMoves);
  if (faults.length > 0) return { upper: null, faults, paths: null };
  const horizon = 1 + Math.max(0, ...moves.map((path) => path.at(-1)?.time ?? 0));
  const paths = moves.map((path) => legsOf(path, horizon));
  const { stretches, gaps } = coveringStretches(paths.flat().filter((leg) => leg.kind === 'arc'));
  faults.push(...gaps);

  // While an agent is too fast, slow the clock for all. That puts nothing off by more than `delay`.
  let delay = ZERO;
  for (const [agent, legs] of paths.entries()) {
    const speed = claim.speeds?.[agent] ?? 1;
    for (const [m, leg] of legs.entries()) {
      const needed = divide(legLength(leg), fromNumber(speed));
      const excess = subtract(needed, exactly(leg.end - leg.start));
      delay = add(delay, max(excess, ZERO));
      if (lowerNumber(excess) <= (proposal ? PROPOSAL_SLACK : FEASIBILITY_SLACK)) continue;
      const [length, over] = [legLength(leg), excess].map((size) => brief(lowerNumber(size)));
      const [start, end] = [leg.start, leg.end].map((time) => brief(lowerNumber(exactly(time))));
      faults.push({
        kind: 'speed',
        message:
          `${agentName(agent)} is too fast in move ${m + 1}, from time ${start} to ${end}: ` +
          `it is ${length} long, ${speed === 1 ? '' : `which at speed ${speed} takes `}${over} more than its time`,
      });
    }
  }
  if (gaps.length > 0) return { upper: null, faults, paths: moves };

  const cost = await worstCost(stretches, paths, claim, control);
  const upper = upperNumber(add(cost, delay));
  // A move that is too fast is one fault, and not a second through the delay that it brings.
  const isTooFast = faults.length > 0;
  faults.push(...claimFaults(claim.upper, isTooFast ? upperNumber(cost) : upper, isTooFast));
  return { upper, faults, paths: moves };
}

function claimFaults(claim: Claim | null, cost: number, isTooFast: boolean): Fault[] {
  if (claim === null || cost <= claim.value) return [];
  const proviso = isTooFast ? 'even with no move slowed ' : '';
  const message = `upper is given as ${claim.value}, but ${proviso}the bound that can be proved is ${cost}`;
  return [roundingFault(claim, cost) ?? { kind: 'claim', message }];
}

function withinRounding({ paths, room }: StrategyClaim, proposal: DiskStrategy): Move[][] {
  const numbersOf = (move: Move): number[] => [
    move.time,
    ...('to' in move ? move.to : [move.degrees]),
  ];
  return paths.map((path, agent) =>
    path.map((move, m) => {
      const proposed = numbersOf(proposal.paths[agent][m]);
      const [time, x, y] = numbersOf(move).map((written, i) => {
        const [least, most] = [-1, 1].map((side) => written + side * room[agent][m][i]);
        return Number.isFinite(proposed[i])
          ? Math.min(most, Math.max(least, proposed[i]))
          : written;
      });
      return 'to' in move ? { ...move, time, to: [x, y] } : { ...move, time, degrees: x };
    }),
  );
}
