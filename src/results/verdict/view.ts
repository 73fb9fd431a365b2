import type { VerifyDocument } from '../../verify/document.js';
import type { View } from '../view.js';
import { verifyDataTable, verifyTable } from './table.js';

export const view = {
  formats: ['polyevac-verify/1'],
  tables: (document, { digits }) => [verifyTable(document, digits)],
  dataTable: verifyDataTable,
} satisfies View<VerifyDocument>;
