import { DEFAULT_DIGITS, formatProvedLower, formatProvedUpper } from '../../render/numbers.js';
import { recordTable, type Table } from '../../render/table.js';
import type { VerifyDocument } from '../../verify/document.js';

const KINDS: Record<VerifyDocument['kind'], string> = {
  design: 'design',
  trajectory: 'trajectory',
  'disk-strategy': 'disk strategy',
  certificate: 'lower-bound certificate',
};

export function verifyTable(verdict: VerifyDocument, digits: number = DEFAULT_DIGITS): Table {
  const { kind, valid, n, k, w, upper, lower, diskLower, reason, notes } = verdict;
  const entries: [string, string | number | null][] = [
    ['Vertices n', n],
    ['Servants k', k],
    ['Weight w', w],
    ['Proved upper bound', upper === null ? null : formatProvedUpper(upper, digits)],
    ['Proved lower bound', lower === null ? null : formatProvedLower(lower, digits)],
    [
      'Proved lower bound for the disk',
      diskLower === undefined ? null : formatProvedLower(diskLower, digits),
    ],
  ];
  const proved = upper !== null || lower !== null;
  return {
    title: `${valid ? 'Valid' : 'REJECTED'} ${KINDS[kind]}${reason === null ? '' : `: ${reason}`}`,
    columns: [{ header: 'Quantity', align: 'left' }, { header: 'Value' }],
    rows: entries.filter(([, value]) => value !== null).map((entry) => entry.map(String)),
    notes: [
      proved ? 'Bounds are rounded outwards, and hold as printed.' : 'No bound is proved.',
      ...notes,
    ],
  };
}

/** One row, with the names of the JSON fields. */
export function verifyDataTable(verdict: VerifyDocument, digits: number = DEFAULT_DIGITS): Table {
  const { kind, valid, n, k, w, upper, lower, reason, notes } = verdict;
  return recordTable({
    ...{ kind, valid, n, k, w },
    upper: upper === null ? null : formatProvedUpper(upper, digits),
    lower: lower === null ? null : formatProvedLower(lower, digits),
    reason,
    notes: notes.join(' '),
  });
}
