import type { Figure } from '../render/figure.js';
import type { Table } from '../render/table.js';
import type { Width } from '../render/width.js';

export interface TableSettings {
  readonly digits: number;
  /** Also list the minimising orders, where a result keeps them apart. */
  readonly orders: boolean;
  /** Set a grid of results with k down and n across. */
  readonly compact: boolean;
}

export interface FigureOptions {
  /** For a disk strategy: its paths or its plot of the cost alone. The default is both. */
  readonly part?: 'paths' | 'cost';
  /** Such as '8cm'. The figure is laid out afresh for it, so its text keeps its size. */
  readonly width?: Width;
}

/** How one kind of result is shown. Each result's view.ts exports one, as `view`. */
export interface View<Document extends { readonly format: string }> {
  /** The values of `format` in the documents that it shows. */
  readonly formats: readonly Document['format'][];
  /** The decimals to print unless told, for a result that is not of the unit polygon's size. */
  digits?(document: Document): number;
  /** For people to read. */
  tables(document: Document, settings: TableSettings): Table[];
  /** For programs to read, as CSV. */
  dataTable(document: Document, digits: number): Table;
  /** What to draw. It imports the drawing code itself, to keep printing quick. */
  figure?(document: Document, options: FigureOptions): Promise<Figure>;
}
