import { orderValue } from '../../geometry/forward-pass.js';
import { ComputationError } from '../../model/errors.js';
import { checkOrder, type Order } from '../../model/order.js';
import type { Problem } from '../../model/problem.js';
import { FEASIBILITY_SLACK, infeasibility } from '../../model/trajectory.js';
import { multistart, type MultistartSettings, type OrderDesign } from '../../nlp/multistart.js';

export type { OrderDesign };

export const DEFAULT_STARTS = 4;
export const DEFAULT_SEED = 1;

/** Ipopt and the arc geometry must agree on an order's value to within this. */
export const AGREEMENT = 1e-8;

/**
 * The best trajectory for one order, from Ipopt and checked against the arc geometry. There is no
 * sweep and no LP. Without `starts` it stops at the first start that converges, which is enough
 * for a convex program.
 */
export async function designOrder(
  problem: Problem,
  order: Order,
  settings: Partial<MultistartSettings> = {},
): Promise<OrderDesign> {
  checkOrder(problem, order);
  const design = await multistart(problem, order, {
    ...settings,
    starts: settings.starts ?? DEFAULT_STARTS,
    seed: settings.seed ?? DEFAULT_SEED,
    deadline: settings.starts === undefined ? -Infinity : settings.deadline,
  });

  const excess = infeasibility(problem, order, design.trajectory);
  if (!(excess <= FEASIBILITY_SLACK)) {
    throw new ComputationError(`the repaired trajectory breaks a constraint by ${excess}`);
  }
  const value = orderValue(problem, order, 'plane');
  if (!(Math.abs(design.upper - value) <= AGREEMENT)) {
    throw new ComputationError(
      `Ipopt's trajectory costs ${design.upper}, but the arc geometry gives ${value}, ` +
        `for s = ${order.s} and rho = ${order.rho}; they must agree to ${AGREEMENT}`,
    );
  }
  return design;
}
