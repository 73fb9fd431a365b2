// How tables and figures state the problem that a strategy is for. `verify` reads it back.
import type { Team } from '../../model/team.js';
import { formatWeight } from '../../render/numbers.js';
import { formula } from '../../render/symbols.js';
import type { Cell } from '../../render/table.js';

/** For labels and files: k1-w0.5, or k1-all-s1.5. The Queen's speed is left out if it is 1. */
export function problemName({ k, w, evacuate, speeds }: Team): string {
  return [
    `k${k}`,
    ...(w > 0 ? [`w${formatWeight(w)}`] : []),
    ...(evacuate ? [evacuate > k ? 'all' : `q${evacuate}`] : []),
    ...(speeds ? [`s${speeds.slice(speeds[0] === 1 ? 1 : 0).join('-')}`] : []),
  ].join('-');
}

export function problemCells({ k, w, evacuate, speeds }: Team): Cell[] {
  return [
    formula(`k = ${k}`),
    ...(w > 0 ? [', ', formula(`w = ${formatWeight(w)}`)] : []),
    ...(evacuate ? [`, ${evacuate > k ? 'all ' : ''}${evacuate} must exit`] : []),
    ...(speeds ? [', speeds ', formula(`(${speeds.join(', ')})`)] : []),
  ];
}

/** For programs: the columns of CSV, and a table's facts. */
export function problemFacts({ k, w, evacuate, speeds }: Team): Record<string, string | number> {
  return {
    k,
    w,
    ...(evacuate && { evacuate }),
    ...(speeds && { speeds: `(${speeds.join(' ')})` }),
  };
}
