import { knownFields } from '../../input/fields.js';
import type { Move } from '../../model/disk-strategy.js';
import { InputError } from '../../model/errors.js';
import { makeProblem } from '../../model/problem.js';
import type { StrategyClaim } from './disk-strategy.js';
import { describe, plainWord, readList, readNumber, readPoint } from './read-values.js';

export const MAX_MOVES = 20_000;
export const MAX_ARC_MOVES = 500;

const UNCHECKED_KEYS = 'format sampled layout lengths seed layoutsTried complete command'.split(
  ' ',
);

export function readStrategy(document: object): StrategyClaim {
  const fields = knownFields(
    document,
    'the strategy',
    ['k', 'w', 'upper', 'paths'],
    UNCHECKED_KEYS,
  );
  // Any polygon would do: the rules for k and w are the same.
  const { k, w } = makeProblem({
    n: 3,
    k: readNumber('k', fields.k),
    w: readNumber('w', fields.w ?? 0),
  });
  const lists = readList('paths', fields.paths, k + 1).map((path, agent) =>
    readList(`paths[${agent}]`, path, 0, MAX_MOVES),
  );
  requireAtMost(lists.flat().length, MAX_MOVES, 'moves');
  const paths = lists.map((path, agent) =>
    path.map((move, m) => readMove(`move ${m + 1} of paths[${agent}]`, move)),
  );
  requireAtMost(paths.flat().filter(({ move }) => move === 'arc').length, MAX_ARC_MOVES, 'arcs');
  return { k, w, paths, upper: fields.upper == null ? null : readNumber('upper', fields.upper) };
}

function readMove(name: string, value: unknown): Move {
  const fields = knownFields(value, name, ['move', 'time', 'to', 'degrees']);
  const move = plainWord(fields.move);
  if (move !== 'segment' && move !== 'arc') {
    throw new InputError(`${name} is ${describe(fields.move)}; it must be "segment" or "arc"`);
  }
  const time = readNumber(`the time of ${name}`, fields.time);
  if (fields.to === undefined) {
    return { move, time, degrees: readNumber(`degrees of ${name}`, fields.degrees) };
  }
  if (move === 'arc' || fields.degrees !== undefined) {
    throw new InputError(`${name} has "to", which is only for a segment without "degrees"`);
  }
  return { move, time, to: readPoint(`the end of ${name}`, fields.to) };
}

function requireAtMost(count: number, most: number, what: string): void {
  if (count > most) throw new InputError(`paths hold ${count} ${what}; the limit is ${most}`);
}
