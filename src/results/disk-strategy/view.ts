import { publishedDiskUpper } from '../shared/published.js';
import type { View } from '../view.js';
import type { DiskDesignDocument } from './document.js';
import { strategyDataTable, strategyTable } from './table.js';

export const view = {
  formats: ['polyevac-disk-design/1'],
  tables: (document, { digits }) => [strategyTable(document, publishedDiskUpper(document), digits)],
  dataTable: strategyDataTable,
  async figure(document, { part }) {
    const { strategyChart } = await import('./chart.js');
    if (part === 'cost') return { chart: strategyChart(document) };
    const scene = (await import('./scene.js')).strategyScene(document);
    return part === 'paths' ? { scene } : { scene, chart: strategyChart(document) };
  },
} satisfies View<DiskDesignDocument>;
