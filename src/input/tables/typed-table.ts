/** A table as it was typed. Its cells keep their markup. */
export interface TypedTable {
  /** The line of the text on which it begins, from 1. */
  readonly line: number;
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Its title or caption, and its notes. */
  readonly context: string;
  /** What follows "polyevac:" in a comment above it, or nothing. */
  readonly facts: string;
}

/** Whether a row holds headers that the caller knows. */
export type HeaderTest = (cells: readonly string[]) => boolean;

/** The table that begins at the first row of headers, if there is one. Empty rows are dropped. */
export function tableFrom(
  grid: readonly (readonly string[])[],
  isHeader: HeaderTest,
  about: Pick<TypedTable, 'line' | 'context' | 'facts'>,
): TypedTable[] {
  const rows = grid.map((row) => row.map((cell) => cell.trim())).filter((row) => row.some(Boolean));
  // A header may take two lines.
  const headersAt = (r: number): string[] =>
    rows[r - 1]?.length === rows[r].length && rows[r - 1][0] === ''
      ? rows[r].map((cell, c) => `${rows[r - 1][c]} ${cell}`.trim())
      : rows[r];
  const first = rows.findIndex((row, r) => isHeader(headersAt(r)) || isHeader(row));
  if (first < 0) return [];
  const isRepeat = (row: readonly string[]): boolean => row.join() === rows[first].join();
  return [
    {
      ...about,
      headers: isHeader(headersAt(first)) ? headersAt(first) : rows[first],
      rows: rows.slice(first + 1).filter((row) => !isRepeat(row)),
      context: [...rows.slice(0, first).flat(), about.context].join('\n'),
    },
  ];
}
