import type { VerifyDocument, VerifyListDocument } from '../../verify/document.js';
import type { View } from '../view.js';
import { listDataTable, listTables } from './list-table.js';
import { verifyDataTable, verifyTables } from './table.js';

type Verdicts = VerifyDocument | VerifyListDocument;

export const view = {
  formats: ['polyevac-verify/1', 'polyevac-verify-list/1'],
  tables: (document, { digits }) =>
    'results' in document ? listTables(document, digits) : verifyTables(document, digits),
  dataTable: (document: Verdicts, digits: number) =>
    'results' in document ? listDataTable(document, digits) : verifyDataTable(document, digits),
} satisfies View<Verdicts>;
