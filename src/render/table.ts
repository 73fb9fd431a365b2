import { stringify } from 'csv-stringify/sync';
import { escapeFormula, escapeHtml, escapeLatex, escapeMarkdown } from './escape.js';
import type { RenderFormat } from './formats.js';

export type TableFormat = Exclude<RenderFormat, 'json'>;

/** A string is escaped in every format. `latex` and `html` are markup, and go in as they are. */
export type Cell =
  | string
  | {
      readonly text: string;
      readonly latex?: string;
      readonly html?: string;
      readonly csv?: string;
    };

export interface Column {
  readonly header: Cell;
  /** The default is right, which suits numbers. */
  readonly align?: 'left' | 'right';
}

/** CSV holds the headers and the rows alone. */
export interface Table {
  readonly title?: Cell;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** Lines beneath the table. */
  readonly notes?: readonly Cell[];
}

/** A LaTeX float cannot break across pages, so a longer table becomes several. */
const LATEX_ROWS_A_PAGE = 38;

/** The result ends with a newline. The LaTeX and HTML are fragments that need no package or script. */
export function renderTable(table: Table, format: TableFormat): string {
  if (format === 'csv') return csv(table);
  const lines = { text: plain, markdown, latex, html }[format](table);
  return `${lines.join('\n')}\n`;
}

/** A table of one row, with a column for each field. Null leaves its cell empty. */
export function recordTable(fields: Record<string, string | number | boolean | null>): Table {
  return {
    columns: Object.keys(fields).map((header) => ({ header })),
    rows: [Object.values(fields).map((value) => String(value ?? ''))],
  };
}

export function cellText(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

export function cellLatex(cell: Cell): string {
  return (typeof cell === 'string' ? undefined : cell.latex) ?? escapeLatex(cellText(cell));
}

export function cellHtml(cell: Cell): string {
  return (typeof cell === 'string' ? undefined : cell.html) ?? escapeHtml(cellText(cell));
}

function csv({ columns, rows }: Table): string {
  const field = (cell: Cell): string =>
    escapeFormula(typeof cell === 'string' ? cell : (cell.csv ?? cell.text));
  return stringify([columns.map(({ header }) => header), ...rows].map((row) => row.map(field)));
}

function plain(table: Table): string[] {
  const { title, notes = [] } = table;
  const [headers, ...rows] = padded(table, cellText, 1);
  const rule = headers.map((header) => '-'.repeat(header.length));
  return [
    ...(title ? [cellText(title), ''] : []),
    ...[headers, rule, ...rows].map((row) => row.join('  ').trimEnd()),
    ...(notes.length > 0 ? ['', ...notes.map(cellText)] : []),
  ];
}

function markdown(table: Table): string[] {
  const { title, columns, notes = [] } = table;
  const show = (cell: Cell): string => escapeMarkdown(cellText(cell));
  const [headers, ...rows] = padded(table, show, 3);
  const rule = headers.map(({ length }, index) =>
    columns[index].align === 'left' ? ':'.padEnd(length, '-') : ':'.padStart(length, '-'),
  );
  return [
    ...(title ? [`**${show(title)}**`, ''] : []),
    ...[headers, rule, ...rows].map((row) => `| ${row.join(' | ')} |`),
    ...notes.flatMap((note) => ['', show(note)]),
  ];
}

function latex(table: Table): string[] {
  const { title, columns, rows, notes = [] } = table;
  const line = (row: readonly Cell[]): string => `    ${row.map(cellLatex).join(' & ')} \\\\`;
  const size = latexSize(padded(table, cellText, 1)[0].join('  ').length);
  const pages = Math.max(1, Math.ceil(rows.length / LATEX_ROWS_A_PAGE));
  return Array.from({ length: pages }, (_, page) => [
    '\\begin{table}[htbp]',
    '  \\centering',
    ...(title ? [`  \\caption{${cellLatex(title)}${page > 0 ? ' (continued)' : ''}}`] : []),
    // The box centres a table that is still too wide, which would otherwise run off the page.
    `  \\medskip\\makebox[\\linewidth]{${size}%`,
    `  \\begin{tabular}{${columns.map(({ align = 'right' }) => align[0]).join('')}}`,
    '    \\hline',
    line(columns.map(({ header }) => header)),
    '    \\hline',
    ...rows.slice(page * LATEX_ROWS_A_PAGE, (page + 1) * LATEX_ROWS_A_PAGE).map(line),
    '    \\hline',
    '  \\end{tabular}}',
    ...(page === pages - 1 && notes.length > 0
      ? [
          '  \\par\\medskip\\footnotesize\\raggedright',
          ...notes.map((note) => `  ${cellLatex(note)}\\par`),
        ]
      : []),
    '\\end{table}',
  ]).flat();
}

/** The type that fits a table so many characters wide into an article's text width, or nearly. */
function latexSize(characters: number): string {
  if (characters <= 64) return '\\small';
  return `\\setlength{\\tabcolsep}{4pt}${characters <= 84 ? '\\footnotesize' : '\\scriptsize'}`;
}

/** Cells have the class "left" or "right", and notes the class "note". */
function html({ title, columns, rows, notes = [] }: Table): string[] {
  const line = (tag: string, row: readonly Cell[]): string => {
    const cells = row.map(
      (cell, index) =>
        `<${tag} class="${columns[index].align ?? 'right'}">${cellHtml(cell)}</${tag}>`,
    );
    return `<tr>${cells.join('')}</tr>`;
  };
  const headers = columns.map(({ header }) => header);
  return [
    '<table>',
    ...(title ? [`<caption>${cellHtml(title)}</caption>`] : []),
    `<thead>${line('th', headers)}</thead>`,
    '<tbody>',
    ...rows.map((row) => line('td', row)),
    '</tbody>',
    '</table>',
    ...notes.map((note) => `<p class="note">${cellHtml(note)}</p>`),
  ];
}

/** The headers and then the rows, each cell padded to its column's width. */
function padded({ columns, rows }: Table, show: (cell: Cell) => string, least: number): string[][] {
  const grid = [columns.map(({ header }) => header), ...rows].map((row) => row.map(show));
  const widths = columns.map((_, index) =>
    grid.reduce((width, row) => Math.max(width, row[index].length), least),
  );
  return grid.map((row) =>
    row.map((cell, index) =>
      columns[index].align === 'left' ? cell.padEnd(widths[index]) : cell.padStart(widths[index]),
    ),
  );
}
