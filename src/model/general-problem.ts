import { vertex, type Point } from './polygon.js';
import type { Problem } from './problem.js';

/** A problem with any of the parts that widen it. What is left out is as in the paper. */
export interface GeneralProblem extends Problem {
  /** How many agents must reach the exit, the Queen first. The default is 1; more need w = 0. */
  readonly evacuate?: number;
  /** Each agent's speed. The default is 1. */
  readonly speeds?: readonly number[];
  /** Where all agents are at time 0. By default they begin where they like. */
  readonly start?: Readonly<Point>;
  /** The n points at which the exit may be. The default is the regular n-gon. */
  readonly targets?: readonly Readonly<Point>[];
}

/** Target i, counting from 1. */
export function targetOf({ n, targets }: GeneralProblem, i: number): Readonly<Point> {
  return targets?.[i - 1] ?? vertex(n, i);
}
