// A problem's places and costs, as intervals. Its own numbers are the doubles that it holds.
import type { GeneralProblem } from '../../model/general-problem.js';
import { speedOf, trackedAgents, type Team } from '../../model/team.js';
import { add, divide, fromNumber, max, multiply, ONE, type Interval } from '../interval.js';
import { pointBox, vertexBox, type Box } from '../plane.js';

/** Target i, counting from 1. */
export function targetBox({ n, targets }: GeneralProblem, i: number): Box {
  return targets ? pointBox(targets[i - 1]) : vertexBox(n, i);
}

export function travelTime(team: Team, agent: number, length: Interval): Interval {
  return divide(length, fromNumber(speedOf(team, agent)));
}

/** What an exit costs beyond the time of its finding: the weighted mean of the runs, or the longest. */
export function runCost(team: Team, distanceOf: (agent: number) => Interval): Interval {
  const runs = Array.from({ length: trackedAgents(team) }, (_, agent) =>
    travelTime(team, agent, distanceOf(agent)),
  );
  if (team.w === 0) return runs.reduce(max);
  const w = fromNumber(team.w);
  return divide(add(runs[0], multiply(w, runs[1])), add(ONE, w));
}
