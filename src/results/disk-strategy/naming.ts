// How tables and figures state a problem on the disk. `verify` reads it back.
import type { Team } from '../../model/team.js';
import { formatWeight } from '../../render/numbers.js';
import { variantCells, variantFacts, variantName } from '../../render/problem.js';
import { formula } from '../../render/symbols.js';
import type { Cell } from '../../render/table.js';

/** For labels and files: k1-w0.5, or k1-all-s1.5. */
export function teamName({ k, w, evacuate, speeds }: Team): string {
  return `k${k}${w > 0 ? `-w${formatWeight(w)}` : ''}${variantName({ k, evacuate, speeds })}`;
}

export function teamCells({ k, w, evacuate, speeds }: Team): Cell[] {
  return [
    formula(`k = ${k}`),
    ...(w > 0 ? [', ', formula(`w = ${formatWeight(w)}`)] : []),
    ...variantCells({ k, evacuate, speeds }),
  ];
}

/** For programs: the columns of CSV, and a table's facts. */
export function teamFacts({ k, w, evacuate, speeds }: Team): Record<string, string | number> {
  return { k, w, ...variantFacts({ evacuate, speeds }) };
}
