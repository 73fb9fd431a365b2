import { chord } from '../../model/polygon.js';
import type { SolverReport } from '../../nlp/solver-report.js';
import {
  formatGap,
  formatLower,
  formatNearest,
  formatUpper,
  gapIsClosed,
} from '../../render/numbers.js';
import { formula, orderPhrase, phrase, subscripted } from '../../render/symbols.js';
import type { Cell } from '../../render/table.js';
import type { DesignDocument } from './document.js';

/** The lines beneath a trajectory's table: its symbols, its order, and the bounds. */
export function designNotes(design: DesignDocument, digits: number): Cell[] {
  const { n, upper, orderLp, solver } = design;
  const edge = phrase(subscripted('e', n), ` = ${formatNearest(chord(n, 0, 1), digits)}`);
  return [
    phrase('A star marks a worst case; ', edge, ' is an edge, and ', formula('O'), ' the centre.'),
    phrase('Order: ', orderPhrase(design)),
    `LP value of this one order: ${formatLower(orderLp, digits)}`,
    solverNote(solver),
    phrase(
      'Upper bound ',
      formula(`u = ${formatUpper(upper, digits)}`),
      ': the cost of this trajectory, in floating point, rounded up.',
    ),
    ...lowerBoundNotes(design, digits),
  ];
}

function lowerBoundNotes(design: DesignDocument, digits: number): Cell[] {
  const { upper, lower, lowerKind, gap, complete, note } = design;
  if (lower === null || gap === null) {
    return [`${complete ? '' : 'INCOMPLETE. '}${note ?? 'There is no lower bound.'}`];
  }
  const source = lowerKind === 'optimum' ? 'the optimum' : 'the LP bound';
  return [
    phrase(
      'Lower bound ',
      formula(`l = ${formatLower(lower, digits)}`),
      `: ${source} over all orders, in floating point, rounded down.`,
    ),
    gapIsClosed(gap)
      ? phrase(
          'Optimal: gap 1, with ',
          formula(`u = l = ${formatNearest(upper, digits)}`),
          ' to the nearest digit.',
        )
      : phrase('Gap ', formula(`u/l = ${formatGap(gap, digits)}`)),
  ];
}

function solverNote({ name, starts }: SolverReport): string {
  const counts = new Map<string, number>();
  for (const { status } of starts) counts.set(status, (counts.get(status) ?? 0) + 1);
  const outcomes = [...counts].map(([status, count]) => `${count} ${status}`).join(', ');
  return `${name}, from ${starts.length} start${starts.length === 1 ? '' : 's'}: ${outcomes}`;
}
