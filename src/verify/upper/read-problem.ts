// The problem that a file states. Its numbers may be in quotes.
import { InputError } from '../../model/errors.js';
import { MAX_COORDINATE, type GeneralProblem } from '../../model/general-problem.js';
import { solvableProblem } from '../../model/given-order.js';
import type { Point } from '../../model/polygon.js';
import { MAX_SERVANTS, MAX_VERTICES } from '../../model/problem.js';
import { makeTeam, type Team } from '../../model/team.js';
import { readList, readNumber } from './read-values.js';

type Typed<Fields> = Partial<Record<keyof Fields, unknown>>;

export function readTeam({ k, w = 0, evacuate = 1, speeds }: Typed<Team>): Team {
  return makeTeam({
    k: k === undefined && speeds !== undefined ? k : readNumber('k', k),
    w: readNumber('w', w),
    evacuate: evacuate === 'all' ? evacuate : readNumber('evacuate', evacuate),
    speeds:
      speeds === undefined
        ? speeds
        : readList('speeds', speeds, 2, MAX_SERVANTS + 1).map((speed, i) =>
            readNumber(`entry ${i + 1} of speeds`, speed),
          ),
  });
}

/** `least` gives n and k where nothing else does. */
export function readProblem(
  typed: Typed<GeneralProblem>,
  least: Pick<GeneralProblem, 'n' | 'k'>,
): GeneralProblem {
  const { start, targets, speeds } = typed;
  if (typeof targets === 'string') {
    throw new InputError('targets names a file; a trajectory must list the points itself');
  }
  const n = typed.n ?? (targets === undefined ? least.n : undefined);
  const isCentral = typeof start === 'string' && /^cent(?:re|er)$/.test(start);
  return solvableProblem({
    ...readTeam({ ...typed, k: typed.k ?? (speeds === undefined ? least.k : undefined) }),
    n: n === undefined ? n : readNumber('n', n),
    start: start === undefined ? start : isCentral ? 'centre' : readPoint('start', start),
    targets:
      targets === undefined
        ? targets
        : readList('targets', targets, 1, MAX_VERTICES).map((target, i) =>
            readPoint(`entry ${i + 1} of targets`, target),
          ),
  });
}

function readPoint(name: string, value: unknown): Point {
  const [x, y] = readList(name, value, 2).map((coordinate, axis) =>
    readNumber(`${'xy'[axis]} of ${name}`, coordinate, -MAX_COORDINATE, MAX_COORDINATE),
  );
  return [x, y];
}
