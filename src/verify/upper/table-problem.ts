// The problem that a typed table states, in the forms of render/problem.ts.
import { plainMath } from '../../input/formula.js';
import { InputError } from '../../model/errors.js';
import type { GeneralProblem } from '../../model/general-problem.js';
import { MAX_VERTICES } from '../../model/problem.js';
import type { Team } from '../../model/team.js';
import { readProblem } from './read-problem.js';
import type { Columns } from './table-columns.js';
import { stated, statedWeight, wholeNumber, type TableOptions } from './table-values.js';

const TARGET = /\bV_?\{?(\d+)\}?\s*=\s*\(([^()]*)\)/g;
/** Without such words, "V_9 = (1, 0)" only tells how a polygon is numbered. */
const HAS_TARGETS = /\b\d+\s+targets?\b|\btargets\s*:/i;

export function statedTeam(
  columns: Columns,
  options: TableOptions,
): Partial<Record<keyof Team, unknown>> {
  return {
    k: wholeNumber(stated(columns, 'k')),
    w: statedWeight(columns, options),
    evacuate: stated(columns, 'evacuate')?.toLowerCase().replace('both', 'all'),
    speeds: entriesOf(stated(columns, 'speeds')),
  };
}

/** `rho` is the target of each row, and `servants` the last Servant that the table names. */
export function statedProblem(
  columns: Columns,
  options: TableOptions,
  rho: readonly number[],
  servants: number,
): GeneralProblem {
  const n = wholeNumber(stated(columns, 'n'));
  const start = stated(columns, 'start');
  const least = { n: Math.max(rho.length, ...rho), k: servants };
  const targets = statedTargets(columns, rho, typeof n === 'number' ? n : least.n);
  const place = start && /^cent/i.test(start) ? 'centre' : entriesOf(start);
  return readProblem({ ...statedTeam(columns, options), n, start: place, targets }, least);
}

/** As for the rest of the problem, what prints overrules our own comment. */
function statedTargets(columns: Columns, rho: readonly number[], n: number): unknown[] | undefined {
  const [facts, context] = [columns.table.facts, plainMath(columns.table.context)];
  const listedIn = (text: string): [number, unknown][] =>
    [...text.matchAll(TARGET)].map(([, v, point]) => [Number(v), entriesOf(point)]);
  const hasColumns = columns.has('vertexX');
  if (!hasColumns && !HAS_TARGETS.test(context) && listedIn(facts).length === 0) return undefined;
  if (hasColumns) columns.require('vertexY', 'vertex_y');
  const inColumns = (hasColumns ? rho : []).map((v, j): [number, unknown] => [
    v,
    [columns.cell('vertexX', j), columns.cell('vertexY', j)],
  ]);
  const places = new Map([...listedIn(facts), ...listedIn(context), ...inColumns]);
  const count = Math.min(Math.max(n, ...places.keys()), MAX_VERTICES + 1);
  return Array.from({ length: count }, (_, i) => {
    if (places.has(i + 1)) return places.get(i + 1);
    throw new InputError(
      `the table does not say where target ${i + 1} is; ` +
        `list each in its notes, as in "V_${i + 1} = (0, 1.5)"`,
    );
  });
}

function entriesOf(list: string | undefined): string[] | undefined {
  return list?.match(/[^\s,()]+/g) ?? undefined;
}
