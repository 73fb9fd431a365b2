import { digitsFor } from '../../render/problem.js';
import type { View } from '../view.js';
import type { SweepDocument } from './document.js';
import { sweepDataTable, sweepTable } from './table.js';

export const view = {
  formats: ['polyevac-sweep/1', 'polyevac-sweep/2'],
  digits: (document) => digitsFor(document),
  tables: (document, { digits }) => [sweepTable(document, digits)],
  dataTable: sweepDataTable,
} satisfies View<SweepDocument>;
