import { boundsDataTable } from '../shared/bounds-data.js';
import type { View } from '../view.js';
import type { TableDocument } from './document.js';
import { boundsTable, orderTables } from './table.js';

export const view = {
  formats: ['polyevac-table/1'],
  tables: (document, { digits, orders }) => [
    boundsTable(document, digits),
    ...(orders ? orderTables(document, digits) : []),
  ],
  dataTable: ({ rows }, digits) => boundsDataTable(rows, digits),
  async figure(document, format) {
    const { chartFigure } = await import('../../render/figure.js');
    const { tableChart } = await import('./chart.js');
    return chartFigure(tableChart(document), format);
  },
} satisfies View<TableDocument>;
