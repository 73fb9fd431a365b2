// How tables state a problem. `verify` reads each of these forms back.
import { frameOf } from '../model/frame.js';
import { centreOf, type GeneralParts, type GeneralProblem } from '../model/general-problem.js';
import type { Point } from '../model/polygon.js';
import { DEFAULT_DIGITS, formatWeight, MAX_DIGITS } from './numbers.js';
import { formula, phrase, subscripted } from './symbols.js';
import type { Cell } from './table.js';

export type Variant = GeneralParts & Pick<GeneralProblem, 'k'>;

/** Longer lists of speeds go into a name as a digest. */
const LONGEST_SPEEDS = 40;

export function problemPhrase(problem: GeneralProblem): Cell {
  const { k, w, evacuate } = problem;
  const searchers = `${placesName(problem)}, with the Queen and ${k} Servant${k === 1 ? '' : 's'}`;
  const opening: Cell[] =
    w > 0
      ? [`Weighted search of ${searchers}, `, formula(`w = ${formatWeight(w)}`)]
      : [`${evacuate ? 'Evacuation' : 'Priority evacuation'} of ${searchers}`];
  return phrase(...opening, ...variantCells(problem));
}

/** "the 9-gon", or "5 targets". */
export function placesName({ n, targets }: Pick<GeneralProblem, 'n' | 'targets'>): string {
  return targets ? `${n} target${n === 1 ? '' : 's'}` : `the ${n}-gon`;
}

/** Who must exit, the speeds and the start, each after a comma, where they are not the paper's. */
export function variantCells(problem: Variant): Cell[] {
  const { k, evacuate, speeds, start } = problem;
  const isCentral = start && String(start) === String(centreOf(problem));
  return [
    ...(evacuate ? [`, ${evacuate > k ? 'all ' : ''}${evacuate} must exit`] : []),
    ...(speeds ? [`, speeds (${speeds.join(', ')})`] : []),
    ...(start ? [', starting at ', isCentral ? 'the centre' : formula(exactPoint(start))] : []),
  ];
}

/** For labels and files: n11-k2, n12-k1-w0.5 or n6-k1-all-s1.5. */
export function problemName(problem: GeneralProblem): string {
  const { n, k, w } = problem;
  return `n${n}-k${k}${w > 0 ? `-w${formatWeight(w)}` : ''}${variantName(problem)}`;
}

/** Empty for the paper's problems. The Queen's speed is left out if it is 1. */
export function variantName({ k, evacuate, speeds, start, targets }: Variant): string {
  const listed = speeds?.slice(speeds[0] === 1 ? 1 : 0).join('-');
  return [
    evacuate && (evacuate > k ? '-all' : `-q${evacuate}`),
    listed && `-s${listed.length > LONGEST_SPEEDS ? digest(listed) : listed}`,
    (start || targets) && `-${digest(JSON.stringify([start, targets]))}`,
  ].join('');
}

/** For programs: the columns of CSV, and a table's facts. Their numbers are exact. */
export function variantFacts({
  evacuate,
  speeds,
  start,
}: GeneralParts): Record<string, string | number> {
  return {
    ...(evacuate && { evacuate }),
    ...(speeds && { speeds: `(${speeds.join(' ')})` }),
    ...(start && { start: `(${start.join(' ')})` }),
  };
}

/** A table's facts, with every target if they are not a polygon's. */
export function problemFacts(problem: GeneralProblem): Record<string, string | number> {
  const { n, k, w, targets = [] } = problem;
  const places = targets.map((target, i) => [`V_${i + 1}`, exactPoint(target)]);
  return { n, k, w, ...variantFacts(problem), ...Object.fromEntries(places) };
}

export function targetsNote(targets: NonNullable<GeneralProblem['targets']>): Cell {
  const places = targets.flatMap((target, i) => [
    i === 0 ? 'Targets: ' : ', ',
    subscripted('V', i + 1),
    ' = ',
    formula(exactPoint(target)),
  ]);
  return phrase(...places, '.');
}

/** The decimals that show as much of a small problem as of the unit polygon, and no noise of a large one. */
export function digitsFor(problem: GeneralProblem): number {
  const { length, time } = frameOf(problem);
  const size = Math.log10(Math.min(length, time));
  if (size >= 4) return 3;
  return Math.min(MAX_DIGITS, DEFAULT_DIGITS + Math.max(0, Math.floor(-size)));
}

/** LaTeX would set 1e-7 as a difference. */
export function exactPoint(point: Readonly<Point>): string {
  const plain = (x: number): string =>
    String(x).replace(/(\d)\.?(\d*)e-(\d+)/, (_, first, rest, power) =>
      ['0.', '0'.repeat(Number(power) - 1), first, rest].join(''),
    );
  return `(${point.map(plain).join(', ')})`;
}

/** Tells names apart. */
function digest(text: string): string {
  const hash = [...text].reduce(
    (sum, letter) => (sum * 131 + letter.charCodeAt(0)) % (2 ** 31 - 1),
    0,
  );
  return hash.toString(36);
}
