import { InputError, requireInteger } from '../model/errors.js';
import { RENDER_FORMATS, type PlotFormat, type RenderFormat } from '../render/formats.js';
import { renderJson } from '../render/json.js';
import { DEFAULT_DIGITS, MAX_DIGITS } from '../render/numbers.js';
import { renderTable } from '../render/table.js';
import { RESULTS, type ResultDocument } from './registry.js';
import type { FigureOptions, View } from './view.js';

export interface RenderOptions {
  /** The default is 'text'. LaTeX and HTML are fragments. */
  readonly format?: RenderFormat;
  /** Decimals to print. The default is 5; JSON keeps all. */
  readonly digits?: number;
  /** For the result of table: also list the minimising orders. */
  readonly orders?: boolean;
}

/** A result as the command prints it. */
export async function render(
  document: ResultDocument,
  options: RenderOptions = {},
): Promise<string> {
  const { format = 'text', digits = DEFAULT_DIGITS, orders = false } = options;
  if (!RENDER_FORMATS.includes(format)) {
    throw new InputError(
      `format is ${JSON.stringify(format)}; it must be one of ${RENDER_FORMATS.join(', ')}`,
    );
  }
  requireInteger('digits', digits, 0, MAX_DIGITS);
  if (format === 'json') return renderJson(document);
  const view = await viewOf(document);
  if (!view) throw unknownFormat(document, 'rendered');
  const tables =
    format === 'csv'
      ? [view.dataTable(document, digits)]
      : view.tables(document, { digits, orders });
  return tables.map((table) => renderTable(table, format)).join('\n');
}

/** What --figure draws of a result. Only plots come as CSV; a drawing refuses it. */
export async function figure(
  document: ResultDocument,
  format: PlotFormat,
  options: FigureOptions = {},
): Promise<string | Uint8Array> {
  const view = await viewOf(document);
  if (!view?.figure) throw unknownFormat(document, 'drawn');
  return view.figure(document, format, options);
}

async function viewOf(document: ResultDocument): Promise<View<ResultDocument> | undefined> {
  // A caller in JavaScript may pass anything.
  const format = document?.format;
  if (typeof format !== 'string') return undefined;
  const entry = Object.entries(RESULTS).find(([name]) => format.startsWith(`polyevac-${name}/`));
  const view: View<ResultDocument> | undefined = (await entry?.[1]())?.view;
  return view?.formats.includes(format) ? view : undefined;
}

function unknownFormat(document: ResultDocument, action: string): InputError {
  return new InputError(
    `the document's format is ${JSON.stringify(document?.format)}; it cannot be ${action}`,
  );
}
