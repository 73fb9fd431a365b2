import type { View } from '../view.js';
import type { DiskDocument } from './document.js';
import { diskDataTable, diskGridTables, diskSummaryTable } from './table.js';

export const view = {
  formats: ['polyevac-disk/1'],
  tables: (document, { digits }) => [
    ...diskGridTables(document, digits),
    diskSummaryTable(document, digits),
  ],
  dataTable: diskDataTable,
  async figure(document, format) {
    const { chartFigure } = await import('../../render/figure.js');
    const { diskChart } = await import('./chart.js');
    return chartFigure(diskChart(document), format);
  },
} satisfies View<DiskDocument>;
