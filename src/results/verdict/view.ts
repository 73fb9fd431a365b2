import { DEFAULT_DIGITS } from '../../render/numbers.js';
import { digitsFor } from '../../render/problem.js';
import type { VerifyDocument, VerifyListDocument } from '../../verify/document.js';
import type { View } from '../view.js';
import { listDataTable, listTables } from './list-table.js';
import { verifyDataTable, verifyTables } from './table.js';

type Verdicts = VerifyDocument | VerifyListDocument;

export const view = {
  formats: ['polyevac-verify/1', 'polyevac-verify/2', 'polyevac-verify-list/1'],
  digits: (document) =>
    'results' in document
      ? Math.max(DEFAULT_DIGITS, ...document.results.map(({ verdict }) => digitsOf(verdict)))
      : digitsOf(document),
  tables: (document, { digits }) =>
    'results' in document ? listTables(document, digits) : verifyTables(document, digits),
  dataTable: (document: Verdicts, digits: number) =>
    'results' in document ? listDataTable(document, digits) : verifyDataTable(document, digits),
} satisfies View<Verdicts>;

function digitsOf(verdict: VerifyDocument | null): number {
  const { n, k, w } = verdict ?? {};
  return n && k ? digitsFor({ ...verdict, n, k, w: w ?? 0 }) : DEFAULT_DIGITS;
}
