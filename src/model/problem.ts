import { InputError, requireInteger, requireNumber } from './errors.js';

/** A Queen (agent 0) and k Servants search a regular n-gon. w = 0 is priority evacuation. */
export interface Problem {
  readonly n: number;
  readonly k: number;
  readonly w: number;
}

/** Where the agents move: any metric space (the LP), or the plane. */
export type Space = 'lp' | 'plane';

export const MAX_VERTICES = 1024;
export const MAX_SERVANTS = 200;

export function makeProblem(given: { n?: unknown; k?: unknown; w?: unknown }): Problem {
  return { n: requireInteger('n', given.n, 3, MAX_VERTICES), ...makeWeighting(given) };
}

export function makeWeighting(given: { k?: unknown; w?: unknown }): Pick<Problem, 'k' | 'w'> {
  const k = requireInteger('k', given.k, 1, MAX_SERVANTS);
  const w = requireNumber('w', given.w ?? 0, 0, 1);
  if (w > 0 && k > 1) {
    throw new InputError(`w is ${w} and k is ${k}; weighted search (w > 0) needs k = 1`);
  }
  return { k, w };
}

/** c_i: how much each agent's distance to the exit counts in the cost. */
export function agentWeights({ k, w }: Pick<Problem, 'k' | 'w'>): number[] {
  const weights = new Array<number>(k + 1).fill(0);
  weights[0] = 1 / (1 + w);
  weights[1] = w / (1 + w);
  return weights;
}

/** The bound for the unit disk that follows from a lower bound on the n-gon. */
export function diskLowerBound({ n, k }: Pick<Problem, 'n' | 'k'>, polygonLower: number): number {
  return 1 + (2 * Math.PI) / ((k + 1) * n) + polygonLower;
}
