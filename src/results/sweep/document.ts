import type { GeneralProblem } from '../../model/general-problem.js';
import type { Order } from '../../model/order.js';

/** The result of a search over all orders. Its numbers are floating-point. */
export interface SweepDocument extends GeneralProblem, Order {
  readonly format: 'polyevac-sweep/1' | 'polyevac-sweep/2';
  /** True for the least planar value, false for the least LP value. */
  readonly exact: boolean;
  /** The value of the order (s, rho): the minimum over all orders if the search is complete. */
  readonly value: number;
  /** `value`, and at least 1 on a polygon with speeds 1. Null if the search did not finish. */
  readonly lower: number | null;
  readonly complete: boolean;
  /** The nodes of the last pass, which proves the bound. */
  readonly nodes: number;
  /** The order's LP value from HiGHS, which confirms `value`. Absent from an exact search. */
  readonly orderLp?: number;
}

export interface SweepResult extends SweepDocument {
  /** Present if a certificate was asked for. False if the time limit came first. */
  readonly certificateWritten?: boolean;
}
