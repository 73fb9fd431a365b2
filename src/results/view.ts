import type { PlotFormat } from '../render/formats.js';
import type { Table } from '../render/table.js';

export interface TableSettings {
  readonly digits: number;
  /** Also list the minimising orders, where a result keeps them apart. */
  readonly orders: boolean;
}

export interface FigureOptions {
  /** For a disk strategy: its paths or its plot of the cost alone. The default is both. */
  readonly part?: 'paths' | 'cost';
}

/** How one kind of result is shown. Each result's view.ts exports one, as `view`. */
export interface View<Document extends { readonly format: string }> {
  /** The values of `format` in the documents that it shows. */
  readonly formats: readonly Document['format'][];
  /** For people to read. */
  tables(document: Document, settings: TableSettings): Table[];
  /** For programs to read, as CSV. */
  dataTable(document: Document, digits: number): Table;
  /** Text, or the bytes of a PNG. It imports the drawing code itself, to keep printing quick. */
  figure?(
    document: Document,
    format: PlotFormat,
    options: FigureOptions,
  ): Promise<string | Uint8Array>;
}
