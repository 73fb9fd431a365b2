import { knownFields } from '../../input/fields.js';
import { InputError } from '../../model/errors.js';
import { checkCountsFromOne } from '../../model/order.js';
import { makeProblem, MAX_SERVANTS, MAX_VERTICES } from '../../model/problem.js';
import { FEASIBILITY_SLACK } from '../../model/trajectory.js';
import { fromNumber, multiply, ZERO, type Interval } from '../interval.js';
import { chordInterval, pointBox, vertexBox, type Box } from '../plane.js';
import { plainWord, readInteger, readList, readNumber, readPoint } from './read-values.js';
import type { TrajectoryClaim } from './trajectory.js';

/** Cutting two points and two times to five decimals changes a leg's excess by less than this. */
export const TYPED_SLACK = 5e-5;

const KEYS = ['n', 'k', 'w', 's', 'rho', 'times', 'queen', 'positions', 'upper'] as const;

/** A saved design holds more than its trajectory; in a typed file an unknown key is a slip. */
export function readTrajectory(document: object, isDesign: boolean): TrajectoryClaim {
  const ignored = isDesign ? Object.keys(document) : ['format', 'lower'];
  const fields = knownFields(document, 'the trajectory', KEYS, ignored);
  const found = readList('rho', fields.rho, 1, MAX_VERTICES).map((v) => numberAfter('v', v) ?? v);
  checkCountsFromOne('rho', found);
  const rho = found.map((entry, j) => readInteger(`entry ${j + 1} of rho`, entry, 1, MAX_VERTICES));
  const s = readList('s', fields.s, rho.length).map((entry, j) => {
    const agent = /^q(ueen)?$/.test(plainWord(entry)) ? 0 : (numberAfter('s', entry) ?? entry);
    return readInteger(`entry ${j + 1} of s`, agent, 0, MAX_SERVANTS);
  });
  const listed = Array.isArray(fields.positions) ? fields.positions.length - 1 : 0;
  const { n, k, w } = makeProblem({
    n: readNumber('n', fields.n ?? Math.max(rho.length, ...rho)),
    k: readNumber('k', fields.k ?? Math.max(1, listed, ...s)),
    w: readNumber('w', fields.w ?? 0),
  });
  rho.forEach((vertex, j) => readInteger(`entry ${j + 1} of rho`, vertex, 1, n));
  s.forEach((finder, j) => readInteger(`entry ${j + 1} of s`, finder, 0, k));

  if ((fields.queen === undefined) === (fields.positions === undefined)) {
    throw new InputError("give one of queen (the Queen's positions) and positions (every agent's)");
  }
  const paths = fields.queen ? [fields.queen] : readList('positions', fields.positions, k + 1);
  const positions = Array.from({ length: k + 1 }, (_, agent) => {
    const name = fields.queen ? 'queen' : `positions[${agent}]`;
    const counts = agent === 0 || w > 0;
    if (counts && agent >= paths.length) {
      throw new InputError(`w is ${w}, so the Servant counts too: give positions, not queen`);
    }
    return readList(name, paths[agent] ?? rho.map(() => null), rho.length).map((entry, j) =>
      entry === null && (s[j] === agent || !counts)
        ? null
        : readPlace(`entry ${j + 1} of ${name}`, entry, n),
    );
  });
  const times = readList('times', fields.times, rho.length);
  const typed = !isDesign || [times, paths].flat(3).every(hasFewDecimals);
  return {
    ...{ n, k, w, s, rho, positions },
    times: times.map((entry, j) => readTime(`entry ${j + 1} of times`, entry, n)),
    upper: isDesign || fields.upper != null ? readNumber('upper', fields.upper) : null,
    slack: typed ? TYPED_SLACK : FEASIBILITY_SLACK,
  };
}

/** [x, y], a vertex such as "V_3", or the centre "O". */
function readPlace(name: string, value: unknown, n: number): Box {
  if (plainWord(value) === 'o') return [ZERO, ZERO];
  const v = numberAfter('v', value);
  if (v !== undefined) return vertexBox(n, readInteger(`the vertex at ${name}`, v, 1, n));
  return pointBox(readPoint(name, value));
}

/** A number, or a multiple of the edge such as "2e_10". Without the underscore that is 2 · 10^10. */
function readTime(name: string, value: unknown, n: number): Interval {
  const edges = /^(\d{0,4})e(\d+|n)$/.exec(plainWord(value));
  if (!edges || !String(value).includes('_')) return fromNumber(readNumber(name, value));
  if (edges[2] !== 'n' && Number(edges[2]) !== n) {
    throw new InputError(`${name} is ${JSON.stringify(value)}, but the polygon's edge is e_${n}`);
  }
  return multiply(fromNumber(Number(edges[1] || 1)), chordInterval(n, 0, 1));
}

function numberAfter(letter: string, value: unknown): number | undefined {
  const word = plainWord(value);
  return word[0] === letter && /^\d+$/.test(word.slice(1)) ? Number(word.slice(1)) : undefined;
}

function hasFewDecimals(value: unknown): boolean {
  const x = Number(value);
  return Number.isNaN(x) || Number(x.toFixed(6)) === x;
}
