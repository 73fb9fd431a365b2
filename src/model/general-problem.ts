import { InputError, requireInteger, requireNumber } from './errors.js';
import { chord, distance, vertex, type Point } from './polygon.js';
import { MAX_VERTICES, type Problem } from './problem.js';
import { makeTeam, type Team, type TeamOptions } from './team.js';

export const MAX_COORDINATE = 1e12;

/** A problem with any of the parts that widen it. What is left out is as in the paper. */
export interface GeneralProblem extends Problem, Team {
  /** Where all agents are at time 0. By default they begin where they like. */
  readonly start?: Readonly<Point>;
  /** The n points at which the exit may be. The default is the regular n-gon. */
  readonly targets?: readonly Readonly<Point>[];
}

/** The parts that widen a problem, as a caller gives them. */
export interface GeneralOptions extends TeamOptions {
  /** Where all agents are at time 0; 'centre' is the targets' mean. By default, where they like. */
  readonly start?: Readonly<Point> | 'centre';
  /** Points in place of the n-gon, or the path of a file of them. n follows from it. */
  readonly targets?: readonly Readonly<Point>[] | string;
}

export type GeneralParts = Omit<GeneralProblem, keyof Problem>;

/** Checks every part, and leaves out those that have their defaults. */
export function makeGeneralProblem(given: {
  [Key in keyof GeneralProblem]?: unknown;
}): GeneralProblem {
  const targets = given.targets == null ? undefined : checkedTargets(given.targets);
  if (targets && given.n != null && given.n !== targets.length) {
    throw new InputError(`n is ${given.n} and targets has ${targets.length} points; leave n out`);
  }
  const n = targets?.length ?? requireInteger('n', given.n, 3, MAX_VERTICES);
  const start = given.start == null ? undefined : checkedStart(given.start, targets);
  return { n, ...makeTeam(given), ...(start && { start }), ...(targets && { targets }) };
}

/** The parts in which a checked problem, or a result that holds one, differs from the paper's. */
export function generalParts({ evacuate, speeds, start, targets }: GeneralParts): GeneralParts {
  return {
    ...(evacuate !== undefined && { evacuate }),
    ...(speeds && { speeds }),
    ...(start && { start }),
    ...(targets && { targets }),
  };
}

/** Whether a checked problem is one of the paper's: priority or weighted search on a polygon. */
export function isPaperProblem(problem: GeneralParts): boolean {
  return Object.keys(generalParts(problem)).length === 0;
}

/** Any other problem gets version 2, which a release that would misread it refuses. */
export function formatFor<Name extends string>(
  name: Name,
  problem: GeneralParts,
): `polyevac-${Name}/${1 | 2}` {
  return `polyevac-${name}/${isPaperProblem(problem) ? 1 : 2}`;
}

/** Target i, counting from 1. */
export function targetOf({ n, targets }: GeneralProblem, i: number): Readonly<Point> {
  return targets?.[i - 1] ?? vertex(n, i);
}

/** The distance from target u, or from the start if u is 0, to target v. */
export function targetDistance(problem: GeneralProblem, u: number, v: number): number {
  if (u > 0 && !problem.targets) return chord(problem.n, u, v);
  return distance(u > 0 ? targetOf(problem, u) : problem.start!, targetOf(problem, v));
}

/** No strategy costs less, as a polygon's vertices are on average at least 1 from any point. */
export function trivialLowerBound({ speeds, targets }: GeneralParts): number {
  return speeds || targets ? 0 : 1;
}

/** The mean of the targets. */
export function centreOf({ targets }: Pick<GeneralProblem, 'targets'>): Point {
  if (!targets) return [0, 0];
  // Differences keep their digits far from the origin.
  const mean = (axis: number): number =>
    targets[0][axis] +
    targets.reduce((sum, point) => sum + (point[axis] - targets[0][axis]), 0) / targets.length;
  return [mean(0), mean(1)];
}

function checkedStart(start: unknown, targets: Point[] | undefined): Point {
  if (start === 'centre' || start === 'center') return centreOf({ targets });
  return checkedPoint('start', start, ', or "centre"');
}

function checkedTargets(targets: unknown): Point[] {
  if (!Array.isArray(targets)) throw new InputError('targets is not an array of points');
  if (targets.length < 1 || targets.length > MAX_VERTICES) {
    throw new InputError(
      `targets has ${targets.length} points; it must have from 1 to ${MAX_VERTICES}`,
    );
  }
  const points = Array.from(targets, (one, i) => checkedPoint(`entry ${i + 1} of targets`, one));
  const numbers = new Map<string, number>();
  points.forEach(([x, y], i) => {
    const place = `(${x}, ${y})`;
    if (numbers.has(place)) {
      throw new InputError(
        `targets repeats ${place}, as points ${numbers.get(place)} and ${i + 1}; list each once`,
      );
    }
    numbers.set(place, i + 1);
  });
  return points;
}

function checkedPoint(name: string, point: unknown, otherwise = ''): Point {
  if (!Array.isArray(point) || point.length !== 2) {
    const shown = (Array.isArray(point) ? `[${point}]` : String(point)).slice(0, 60);
    throw new InputError(`${name} is ${shown}; it must be two numbers, x and y${otherwise}`);
  }
  // Adding zero turns −0 into 0.
  const coordinate = (axis: number): number =>
    requireNumber(`${'xy'[axis]} of ${name}`, point[axis], -MAX_COORDINATE, MAX_COORDINATE) + 0;
  return [coordinate(0), coordinate(1)];
}
