import type { View } from '../view.js';
import type { EmbedDocument } from './document.js';
import { embedDataTable, embedTable } from './table.js';

export const view = {
  formats: ['polyevac-embed/1'],
  tables: (document, { digits }) => [embedTable(document, digits)],
  dataTable: embedDataTable,
} satisfies View<EmbedDocument>;
