import type { NonlinearProgram } from './ipopt/program.js';

/** The sum of coefficient × x[variable]. */
export type Terms = readonly (readonly [variable: number, coefficient: number])[];

export interface LinearRow {
  readonly terms: Terms;
  readonly most: number;
}

/** |A − B| <= x[r], where A is (x[a], x[a + 1]) and B is (x[b], x[b + 1]). */
export interface Cone {
  readonly r: number;
  readonly a: number;
  readonly b: number;
}

/** Minimise `costs` within the bounds, rows and cones. Each cone's radius has lower bound 0. */
export interface ConeProgram {
  readonly costs: Terms;
  readonly lower: number[];
  readonly upper: number[];
  readonly rows: LinearRow[];
  readonly cones: Cone[];
}

/**
 * A point with |A − B|² > STRAY · r² is refused, and Ipopt takes a shorter step. Farther outside
 * the cone, r collapses to 0 while |A − B| does not, and Ipopt seldom recovers.
 */
export const STRAY = 3;

/**
 * The program as Ipopt takes it. A cone becomes |A − B|²/r − r <= 0, which is smooth and convex
 * for r > 0, where Ipopt's iterates stay. The norm itself has no derivative at 0, and legs of length
 * 0 are common. With d = A − B, the second derivative along (δd, δr) is (2/r)|δd − d·δr/r|² >= 0, and
 * the barriers of this row and of r >= 0 sum to the cone's usual −log(r² − |d|²).
 */
export function smoothForm({ costs, lower, upper, rows, cones }: ConeProgram): NonlinearProgram {
  const coneVariables = cones.map(({ r, a, b }) => [r, a, a + 1, b, b + 1]);
  const rowVariables = rows.map(({ terms }) => terms.map(([variable]) => variable));
  const variables = [...coneVariables, ...rowVariables];
  const coefficients = rows.flatMap(({ terms }) => terms.map(([, coefficient]) => coefficient));
  return {
    xLower: lower,
    xUpper: upper,
    gLower: variables.map(() => -Infinity),
    gUpper: [...cones.map(() => 0), ...rows.map(({ most }) => most)],
    jacobianPattern: {
      rows: variables.flatMap((inRow, row) => inRow.map(() => row)),
      columns: variables.flat(),
    },
    hessianPattern: {
      rows: cones.flatMap(({ r, a, b }) => [r, a, b, a, b, a, a + 1, b + 1, a + 1, b + 1, a + 1]),
      columns: cones.flatMap(({ r, a, b }) => [r, r, r, a, b, b, r, r, a + 1, b + 1, b + 1]),
    },
    objective: (x) => sum(costs, x),
    gradient: (_, values) => {
      for (const [variable, coefficient] of costs) values[variable] += coefficient;
    },
    constraints: (x, values) => {
      let row = 0;
      for (const { r, a, b } of cones) {
        const ratio = ((x[a] - x[b]) ** 2 + (x[a + 1] - x[b + 1]) ** 2) / x[r];
        values[row++] = ratio > STRAY * x[r] ? NaN : ratio - x[r];
      }
      for (const { terms } of rows) values[row++] = sum(terms, x);
    },
    jacobian: (x, values) => {
      let at = 0;
      for (const { r, a, b } of cones) {
        const u = (x[a] - x[b]) / x[r];
        const v = (x[a + 1] - x[b + 1]) / x[r];
        values[at++] = -(u * u + v * v) - 1;
        values[at++] = 2 * u;
        values[at++] = 2 * v;
        values[at++] = -2 * u;
        values[at++] = -2 * v;
      }
      values.set(coefficients, at);
    },
    hessian: (x, _, lambda, values) => {
      let at = 0;
      cones.forEach(({ r, a, b }, row) => {
        const u = (x[a] - x[b]) / x[r];
        const v = (x[a + 1] - x[b + 1]) / x[r];
        const h = (2 * lambda[row]) / x[r];
        values[at++] = h * (u * u + v * v);
        for (let axis = 0; axis < 2; axis++) {
          const slope = axis === 0 ? u : v;
          values[at++] = -h * slope;
          values[at++] = h * slope;
          values[at++] = h;
          values[at++] = h;
          values[at++] = -h;
        }
      });
    },
  };
}

export function sum(terms: Terms, x: Float64Array): number {
  let total = 0;
  for (const term of terms) total += term[1] * x[term[0]];
  return total;
}
