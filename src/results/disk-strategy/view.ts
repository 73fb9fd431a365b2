import { publishedDiskUpper } from '../shared/published.js';
import type { View } from '../view.js';
import type { DiskDesignDocument } from './document.js';
import { strategyDataTable, strategyTable } from './table.js';

export const view = {
  formats: ['polyevac-disk-design/1'],
  tables: (document, { digits }) => [strategyTable(document, publishedDiskUpper(document), digits)],
  dataTable: strategyDataTable,
  async figure(document, format, { part }) {
    const { strategyDrawing, strategyFigure, strategyPlot } = await import('./figure.js');
    if (part === 'cost') return strategyPlot(document, format);
    return (part === 'paths' ? strategyDrawing : strategyFigure)(document, format);
  },
} satisfies View<DiskDesignDocument>;
