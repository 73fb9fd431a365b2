import { delimitedTables } from './delimited.js';
import { latexTables } from './latex.js';
import { ruledTables } from './ruled.js';
import type { HeaderTest, TypedTable } from './typed-table.js';

/** The tables with the wanted headers in LaTeX, Markdown, plain text or CSV, in order. */
export function findTables(source: string, isWanted: HeaderTest): TypedTable[] {
  const text = source.replace(/\r\n?/g, '\n');
  // A table that is too wide comes in parts, each of which opens with the column i.
  const isHeader: HeaderTest = (cells) => /^\$?i\$?$/.test(cells[0]) || isWanted(cells);
  const parts = [...latexTables(text, isHeader), ...ruledTables(text, isHeader)];
  const tables = joined(
    joined(
      parts.sort((a, b) => a.line - b.line),
      beneath,
    ),
    beside,
  ).filter(({ headers }) => isWanted(headers));
  return tables.length > 0 ? tables : delimitedTables(text, isWanted);
}

type Join = (first: TypedTable, second: TypedTable) => Pick<TypedTable, 'headers' | 'rows'> | null;

function joined(parts: readonly TypedTable[], join: Join): TypedTable[] {
  const tables: TypedTable[] = [];
  for (const part of parts) {
    const last = tables.at(-1);
    const cells = last && part.facts === '' && join(last, part);
    if (!cells) tables.push(part);
    else
      tables[tables.length - 1] = {
        ...last,
        ...cells,
        context: `${last.context}\n${part.context}`,
      };
  }
  return tables;
}

/** The rest of a table that is too long for a page numbers its rows on, or else says so. */
const beneath: Join = ({ headers, rows }, next) => {
  if (next.headers.join() !== headers.join()) return null;
  const start = Number(next.rows[0]?.[0]);
  const goesOn = Number.isNaN(start)
    ? next.context.includes('(continued)')
    : start === rows.length + 1 && Number(rows.at(-1)?.[0]) === rows.length;
  return goesOn ? { headers, rows: [...rows, ...next.rows] } : null;
};

/** Further columns for the same rows. */
const beside: Join = ({ headers, rows }, next) => {
  const keysOf = (own: TypedTable['rows']): string => own.map(([key]) => key).join();
  if (next.headers[0] !== headers[0] || keysOf(next.rows) !== keysOf(rows)) return null;
  if (next.headers.slice(1).some((header) => headers.includes(header))) return null;
  return {
    headers: [...headers, ...next.headers.slice(1)],
    rows: rows.map((row, r) => [...row, ...next.rows[r].slice(1)]),
  };
};
