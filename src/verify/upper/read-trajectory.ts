import { knownFields } from '../../input/fields.js';
import { InputError } from '../../model/errors.js';
import { checkCountsFromOne } from '../../model/order.js';
import { makeProblem, MAX_SERVANTS, MAX_VERTICES } from '../../model/problem.js';
import { FEASIBILITY_SLACK } from '../../model/trajectory.js';
import { ZERO } from '../interval.js';
import { vertexBox } from '../plane.js';
import { jsonClaim, jsonQuantity, placesOf } from './json-values.js';
import { Evaluator, exactPlace, type Place, type Quantity } from './quantity.js';
import { describe, readInteger, readList, readNumber } from './read-values.js';
import { agentNumber, isCentre, vertexNumber, type TableOptions } from './table-values.js';
import type { TrajectoryClaim } from './trajectory.js';

/** Cutting two points and two times to five decimals changes a leg's excess by less than this. */
export const TYPED_SLACK = 5e-5;

/** A design with no more decimals than this has been rounded. */
const TYPED_DESIGN_PLACES = 6;

const KEYS = ['n', 'k', 'w', 's', 'rho', 'times', 'queen', 'positions', 'upper'] as const;

/** A saved design holds more than its trajectory; in a typed file an unknown key is a slip. */
export function readTrajectory(
  document: object,
  isDesign: boolean,
  options: TableOptions,
): TrajectoryClaim {
  const ignored = isDesign ? Object.keys(document) : ['format', 'lower'];
  const fields = knownFields(document, 'the trajectory', KEYS, ignored);
  const found = readList('rho', fields.rho, 1, MAX_VERTICES).map((v) => vertexNumber(v) ?? v);
  checkCountsFromOne('rho', found);
  const rho = found.map((entry, j) => readInteger(`entry ${j + 1} of rho`, entry, 1, MAX_VERTICES));
  const s = readList('s', fields.s, rho.length).map((entry, j) =>
    readInteger(`entry ${j + 1} of s`, agentNumber(entry), 0, MAX_SERVANTS),
  );
  const listed = Array.isArray(fields.positions) ? fields.positions.length - 1 : 0;
  const { n, k, w } = makeProblem({
    n: readNumber('n', fields.n ?? Math.max(rho.length, ...rho)),
    k: readNumber('k', fields.k ?? Math.max(1, listed, ...s)),
    w: readNumber('w', options.w ?? fields.w ?? 0),
  });
  rho.forEach((vertex, j) => readInteger(`entry ${j + 1} of rho`, vertex, 1, n));
  s.forEach((finder, j) => readInteger(`entry ${j + 1} of s`, finder, 0, k));

  if ((fields.queen === undefined) === (fields.positions === undefined)) {
    throw new InputError("give one of queen (the Queen's positions) and positions (every agent's)");
  }
  const paths = fields.queen ? [fields.queen] : readList('positions', fields.positions, k + 1);
  const times = readList('times', fields.times, rho.length);
  const places = placesOf([times, paths].flat(3));
  const evaluator = new Evaluator(options.constants, n);
  const typed = !isDesign || places <= TYPED_DESIGN_PLACES;
  const values = new JsonValues(n, evaluator, typed ? places : Infinity);
  const positions = Array.from({ length: k + 1 }, (_, agent) => {
    const name = fields.queen ? 'queen' : `positions[${agent}]`;
    const counts = agent === 0 || w > 0;
    if (counts && agent >= paths.length) {
      throw new InputError(`w is ${w}, so the Servant counts too: give positions, not queen`);
    }
    return readList(name, paths[agent] ?? rho.map(() => null), rho.length).map((entry, j) =>
      entry === null && (s[j] === agent || !counts)
        ? null
        : values.place(`entry ${j + 1} of ${name}`, entry),
    );
  });
  const claimed = options.upper ?? fields.upper;
  return {
    ...{ n, k, w, s, rho, positions },
    times: times.map((entry, j) => values.time(`entry ${j + 1} of times`, entry)),
    upper: isDesign || claimed !== undefined ? jsonClaim(claimed, evaluator, places) : null,
    slack: typed ? TYPED_SLACK : FEASIBILITY_SLACK,
  };
}

class JsonValues {
  constructor(
    private readonly n: number,
    private readonly evaluator: Evaluator,
    private readonly places: number,
  ) {}

  /** [x, y], a vertex such as "V_3", or the centre "O". */
  place(name: string, value: unknown): Place {
    if (isCentre(value)) return exactPlace([ZERO, ZERO]);
    const v = vertexNumber(value);
    if (v !== undefined) {
      return exactPlace(vertexBox(this.n, readInteger(`the vertex at ${name}`, v, 1, this.n)));
    }
    const [x, y] = readList(name, value, 2);
    return [this.number(`x of ${name}`, x), this.number(`y of ${name}`, y)];
  }

  /** A multiple of the edge is "2e_10". Without the underscore that is 2 · 10^10. */
  time(name: string, value: unknown): Quantity {
    const [, edge = this.n] = /(?<![a-z])e_\{?(\d+)/.exec(String(value)) ?? [];
    if (Number(edge) === this.n) return this.number(name, value);
    throw new InputError(`${name} is ${describe(value)}, but the polygon's edge is e_${this.n}`);
  }

  private number(name: string, value: unknown): Quantity {
    return jsonQuantity(name, value, this.evaluator, this.places);
  }
}
