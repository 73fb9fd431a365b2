import type { View } from '../view.js';
import type { RecordsDocument } from './document.js';
import { recordsDataTable, recordsTable } from './table.js';

export const view = {
  formats: ['polyevac-records/1'],
  tables: (document, { digits }) => [recordsTable(document, digits)],
  dataTable: recordsDataTable,
  figure: async (document) => ({ chart: (await import('./chart.js')).recordsChart(document) }),
} satisfies View<RecordsDocument>;
