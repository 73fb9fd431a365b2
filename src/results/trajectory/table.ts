import { trajectoryCost } from '../../model/trajectory.js';
import { formatUpper } from '../../render/numbers.js';
import { formula, phrase, problemName, problemPhrase, STAR } from '../../render/symbols.js';
import type { Table } from '../../render/table.js';
import { symbolsNote } from '../design/notes.js';
import { designDataTable, eventsTable } from '../design/table.js';
import type { TrajectoryDocument } from './document.js';

const REJECTED = 'REJECTED by verify: not feasible, so no bound.';

/** As a design's table, but with nothing to say of other orders. */
export function trajectoryTable(trajectory: TrajectoryDocument, digits: number): Table {
  const { n, k, w, upper } = trajectory;
  const cost = trajectoryCost(trajectory, trajectory, trajectory);
  const u = upper === null ? null : formatUpper(upper, digits);
  const bound = formula(`u = ${u}`);
  return {
    title: problemPhrase(trajectory),
    name: `trajectory-${problemName(trajectory)}`,
    ...eventsTable({ ...trajectory, upper: cost }, digits),
    notes: [
      symbolsNote(n, digits),
      u === null
        ? REJECTED
        : phrase('Upper bound ', bound, ": this trajectory's cost, rounded up."),
    ],
    footnote: u === null ? REJECTED : phrase(STAR, 'Worst case: ', bound, ', rounded up.'),
    facts: u === null ? { n, k, w } : { n, k, w, u },
  };
}

export function trajectoryDataTable(trajectory: TrajectoryDocument, digits: number): Table {
  return designDataTable({ ...trajectory, lower: null, gap: null, complete: true }, digits);
}
