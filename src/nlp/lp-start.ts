import { lpMetric } from '../lp/metric.js';
import type { OrderLpSolution } from '../lp/order-lp.js';
import { placeInPlane } from '../lp/scaling.js';
import { isPaperProblem, type GeneralProblem } from '../model/general-problem.js';
import type { Order } from '../model/order.js';
import type { Placement } from './starts.js';

/** Classical scaling takes the cube of the number of points. */
const MOST_POINTS = 200;

/**
 * The LP's metric, placed in the plane by classical scaling. In a large problem only the first
 * agents are placed, the Queen always, and the others start at the centre. A very large one gets
 * no such start, nor does any but the paper's.
 */
export function fromLpMetric(
  problem: GeneralProblem,
  order: Order,
  solution: OrderLpSolution,
): Placement | undefined {
  const { n, k } = problem;
  if (n > MOST_POINTS || !isPaperProblem(problem)) return undefined;
  const agents = Math.min(k + 1, Math.max(1, Math.floor(MOST_POINTS / n) - 1));
  const positions = placeInPlane(n, lpMetric(problem, order, solution, agents));
  return (agent, j) => positions[agent]?.[j] ?? [0, 0];
}
