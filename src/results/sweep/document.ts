import type { Order } from '../../model/order.js';
import type { Problem } from '../../model/problem.js';

/** The result of a search over all orders. Its numbers are floating-point. */
export interface SweepDocument extends Problem, Order {
  readonly format: 'polyevac-sweep/1';
  /** True for the least planar value, false for the least LP value. */
  readonly exact: boolean;
  /** The value of the order (s, rho): the minimum over all orders if the search is complete. */
  readonly value: number;
  /** max(1, value), or null if the search did not finish. */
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
