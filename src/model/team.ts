import { InputError, requireInteger, requireNumber } from './errors.js';
import { agentWeights, makeWeighting, MAX_SERVANTS, type Problem } from './problem.js';

export const MIN_SPEED = 1e-3;
export const MAX_SPEED = 1e3;

/** The agents, wherever they search. A part that has its default is left out. */
export interface Team extends Pick<Problem, 'k' | 'w'> {
  /** How many agents must reach the exit, the Queen first. The default is 1; more need w = 0. */
  readonly evacuate?: number;
  /** Each agent's speed. The default is 1. */
  readonly speeds?: readonly number[];
}

export interface TeamOptions {
  /** How many agents must reach the exit, the Queen first. The default is 1; more need w = 0. */
  readonly evacuate?: number | 'all';
  /** Each agent's speed, the Queen's first. k follows from it. The default is 1 each. */
  readonly speeds?: readonly number[];
}

export function makeTeam(given: { [Key in keyof Team]?: unknown }): Team {
  const speeds = given.speeds == null ? undefined : checkedSpeeds(given.speeds);
  const { k, w } = makeWeighting({ k: given.k ?? (speeds && speeds.length - 1), w: given.w });
  if (speeds && speeds.length !== k + 1) {
    throw new InputError(
      `speeds has ${speeds.length} entries and k is ${k}; it needs k + 1, the Queen's first`,
    );
  }
  const evacuate = given.evacuate === 'all' ? k + 1 : checkedEvacuate(given.evacuate ?? 1, k);
  if (w > 0 && evacuate > 1) {
    throw new InputError(
      `w is ${w} and evacuate is ${given.evacuate}; weighted search (w > 0) needs evacuate = 1`,
    );
  }
  return {
    k,
    w,
    ...(evacuate > 1 && { evacuate }),
    ...(speeds?.some((speed) => speed !== 1) && { speeds }),
  };
}

export function isSameTeam(a: Team, b: Team): boolean {
  return JSON.stringify(makeTeam(a)) === JSON.stringify(makeTeam(b));
}

export function speedOf({ speeds }: Pick<Team, 'speeds'>, agent: number): number {
  return speeds?.[agent] ?? 1;
}

/** How many agents' distances to the exit count in the cost. They are the first so many. */
export function trackedAgents({ w, evacuate = 1 }: Pick<Team, 'w' | 'evacuate'>): number {
  return w > 0 ? 2 : evacuate;
}

/** c_i: at a cost y, an agent can be at an exit within (y − t)/c_i of its finding, at time t. */
export function costWeights(team: Team): number[] {
  return agentWeights(team).map((c, agent) =>
    team.w === 0 && agent < trackedAgents(team) ? 1 : c,
  );
}

/** What an exit costs beyond the time of its finding, given each tracked agent's distance to it. */
export function exitDelay(team: Omit<Team, 'k'>, distanceOf: (agent: number) => number): number {
  const { w, evacuate = 1 } = team;
  const run = (agent: number): number => distanceOf(agent) / speedOf(team, agent);
  if (w > 0) return (run(0) + w * run(1)) / (1 + w);
  let longest = run(0);
  for (let agent = 1; agent < evacuate; agent++) longest = Math.max(longest, run(agent));
  return longest;
}

function checkedSpeeds(speeds: unknown): number[] {
  if (!Array.isArray(speeds)) throw new InputError('speeds is not an array of numbers');
  if (speeds.length < 2 || speeds.length > MAX_SERVANTS + 1) {
    throw new InputError(
      `speeds has ${speeds.length} ${speeds.length === 1 ? 'entry' : 'entries'}; it needs one ` +
        `for the Queen and one for each of 1 to ${MAX_SERVANTS} Servants, as in 1,1.5`,
    );
  }
  return Array.from(speeds, (speed, i) =>
    requireNumber(`entry ${i + 1} of speeds`, speed, MIN_SPEED, MAX_SPEED),
  );
}

function checkedEvacuate(evacuate: unknown, k: number): number {
  try {
    return requireInteger('evacuate', evacuate, 1, k + 1);
  } catch (error) {
    throw new InputError(`${(error as Error).message} (that is k + 1), or "all"`, { cause: error });
  }
}
