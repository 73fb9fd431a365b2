import type { Point } from '../../model/polygon.js';
import type { Picture } from './picture.js';
import type { Glyph, Pen } from './style.js';
import { textExtent } from './text.js';

/** A sample of a line, a glyph or both, and what it means. */
export interface LegendEntry {
  readonly text: string;
  readonly pen?: Pen;
  readonly glyph?: Glyph;
}

const SIZE = 7.5;
const SAMPLE = 16;
const GAP = 3;
const COLUMN_GAP = 7;
const ROW_HEIGHT = 11.5;

function columnWidths(entries: readonly LegendEntry[], rows: number): number[] {
  const widths: number[] = [];
  entries.forEach(({ text }, i) => {
    const column = Math.floor(i / rows);
    const width = SAMPLE + GAP + textExtent(text, SIZE)[0] + COLUMN_GAP;
    widths[column] = Math.max(widths[column] ?? 0, width);
  });
  return widths;
}

/** The entries in columns, in as few rows as fit the width, hanging from the point `top`. */
export function legendPicture(entries: readonly LegendEntry[], top: Point, width: number): Picture {
  const sum = (widths: number[]): number => widths.reduce((a, b) => a + b, 0);
  let rows = 1;
  while (rows < entries.length && sum(columnWidths(entries, rows)) - COLUMN_GAP > width) rows++;
  const widths = columnWidths(entries, rows);
  const left = top[0] - (sum(widths) - COLUMN_GAP) / 2;

  return entries.flatMap(({ text, pen, glyph }, i) => {
    const x = left + sum(widths.slice(0, Math.floor(i / rows)));
    const y = top[1] - ROW_HEIGHT * ((i % rows) + 0.5);
    const along = (offset: number): Point => [x + offset, y];
    const items: Picture = [];
    if (pen) items.push({ kind: 'line', points: [along(0), along(SAMPLE)], pen });
    if (glyph) items.push({ kind: 'spot', at: along(SAMPLE / 2), glyph });
    const at = along(SAMPLE + GAP);
    items.push({ kind: 'caption', at, text, size: SIZE, colour: 'black', left: true });
    return items;
  });
}
