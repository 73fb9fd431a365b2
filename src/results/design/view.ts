import { digitsFor } from '../../render/problem.js';
import type { View } from '../view.js';
import type { DesignDocument } from './document.js';
import { designDataTable, designTable } from './table.js';

export const view = {
  formats: ['polyevac-design/1', 'polyevac-design/2'],
  digits: (document) => digitsFor(document),
  tables: (document, { digits }) => [designTable(document, digits)],
  dataTable: (document: DesignDocument, digits: number) => designDataTable(document, digits),
  figure: async (document) => ({ scene: (await import('./scene.js')).designScene(document) }),
} satisfies View<DesignDocument>;
