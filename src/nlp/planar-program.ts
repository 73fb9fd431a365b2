import type { Order } from '../model/order.js';
import { chord, vertex, type Point } from '../model/polygon.js';
import { agentWeights, type Problem } from '../model/problem.js';
import type { Cone, ConeProgram, LinearRow } from './cone-program.js';
import { RADIUS } from './settings.js';

/** The variable for the cost. */
export const Y = 0;

/**
 * No agent need be over 2 from an exit, since projecting onto the unit disk lengthens no distance.
 * Without a limit, one of tiny weight would drift far away.
 */
const FARTHEST = 4;

/**
 * Past this many Servant positions, the Servants' legs are replaced by what they imply: two finds
 * are at least their chord apart in time. Going straight needs no more.
 */
const MOST_SERVANT_PLACES = 1000;

/** One order's program (docs/reference/solvers.md), and where its positions are. */
export interface PlanarProgram extends ConeProgram {
  /** places[agent][j] is that agent's x, with y next; null where nothing depends on it. */
  readonly places: (number | null)[][];
}

export function planarProgram(
  problem: Problem,
  { s, rho }: Order,
  mostServantPlaces: number = MOST_SERVANT_PLACES,
): PlanarProgram {
  const lower: number[] = [];
  const upper: number[] = [];
  const variable = (least: number, most: number): number => {
    lower.push(least * RADIUS);
    return upper.push(most * RADIUS) - 1;
  };
  const free = (): number => variable(-Infinity, Infinity);
  const freePoint = (): number => [free(), free()][0];
  const fixedPoint = (point: Point): number => point.map((value) => variable(value, value))[0];
  const rows: LinearRow[] = [];
  const atMost = (most: number, ...terms: [number, number][]): void => {
    rows.push({ terms, most: most * RADIUS });
  };

  // The cost, and the clock: t_j + step_j <= t_{j+1}.
  free();
  const times = rho.map((_, j) => (j === 0 ? variable(0, 0) : free()));
  const steps = rho.slice(1).map(() => variable(0, Infinity));
  steps.forEach((step, j) => atMost(0, [times[j], 1], [step, 1], [times[j + 1], -1]));

  // A Servant of weight 0 matters only from its first find to its last.
  const weights = agentWeights(problem);
  const spans = weights.map((c, i) =>
    c > 0 ? [0, s.length - 1] : [s.indexOf(i), s.lastIndexOf(i)],
  );
  const servantPlaces = spans.slice(1).reduce((sum, [first, last]) => sum + last - first, 0);
  const exits = rho.map((found) => fixedPoint(vertex(problem.n, found)));
  const places = spans.map(([first, last], i) => {
    const explicit = weights[i] > 0 || servantPlaces <= mostServantPlaces;
    return s.map((finder, j) => {
      if (finder === i) return exits[j];
      return explicit && j >= first && j <= last ? freePoint() : null;
    });
  });

  // Unit speed, from each place of an agent to its next.
  const legs: Cone[] = [];
  for (const path of places) {
    const events = [...path.keys()].filter((j) => path[j] !== null);
    events.slice(1).forEach((l, index) => {
      const j = events[index];
      if (l === j + 1) legs.push({ r: steps[j], a: path[j]!, b: path[l]! });
      else atMost(-chord(problem.n, rho[j], rho[l]), [times[j], 1], [times[l], -1]);
    });
  }

  // The cost of each exit: t_j + Σ c_i · run_ij <= y.
  const runs: Cone[] = [];
  exits.forEach((exit, j) => {
    const terms: [number, number][] = [];
    weights.forEach((c, i) => {
      if (c === 0 || i === s[j]) return;
      const r = variable(0, FARTHEST);
      runs.push({ r, a: places[i][j]!, b: exit });
      terms.push([r, c]);
    });
    atMost(0, [times[j], 1], ...terms, [Y, -1]);
  });

  return { costs: [[Y, 1]], lower, upper, rows, cones: [...legs, ...runs], places };
}

/** Adds to the objective the length of each agent's path, at the given price. */
export function withPathPrices(program: PlanarProgram, prices: readonly number[]): PlanarProgram {
  const [costs, cones] = [[...program.costs], [...program.cones]];
  const [lower, upper] = [[...program.lower], [...program.upper]];
  program.places.forEach((path, agent) => {
    for (let j = 1; prices[agent] > 0 && j < path.length; j++) {
      const r = lower.push(0) - 1;
      upper.push(FARTHEST * RADIUS);
      cones.push({ r, a: path[j - 1]!, b: path[j]! });
      costs.push([r, prices[agent]]);
    }
  });
  return { ...program, costs, lower, upper, cones };
}

/** The positions in a point of the program, on the unit polygon; null where it has none. */
export function readPositions({ places }: PlanarProgram, x: ArrayLike<number>): (Point | null)[][] {
  return places.map((path) =>
    path.map((at): Point | null => (at === null ? null : [x[at] / RADIUS, x[at + 1] / RADIUS])),
  );
}
