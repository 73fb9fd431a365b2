import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import { rangeOf, roundTicks } from '../../src/render/chart/axis.js';
import { layOutChart } from '../../src/render/chart/chart-layout.js';
import { chartFigure } from '../../src/render/figure.js';
import { HOSTILE, hostileChart } from '../drawings.js';

test.each([
  [[0, 1], 5, '0.0 0.2 0.4 0.6 0.8 1.0'],
  [[2.79, 3.38], 8, '2.8 2.9 3.0 3.1 3.2 3.3'],
  [[-12, 31], 5, '−10 0 10 20 30'],
  [[4.81827, 4.81829], 2, '4.81827 4.81828 4.81829'],
])('the ticks of %j are round numbers', (range, count, texts) => {
  expect(roundTicks(range, count).map(({ text }) => text)).toEqual(texts.split(' '));
});

test.each([[[]], [[NaN]], [[2]], [[2, 2 + 1e-13]]])('the values %j get an axis', (values) => {
  const [least, most] = rangeOf(values, 0.05);
  expect(most - least).toBeGreaterThan(0.01);
});

test('panels never overlap, however many columns there are', () => {
  const [{ panels }] = hostileChart().columns;
  const columns = Array.from({ length: 5 }, () => ({ panels: [...panels, ...panels] }));
  const boxes = layOutChart({ ...hostileChart(), columns }).frames.map(({ box }) => box);
  const meeting = (a) =>
    boxes.filter((b) => a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1);
  expect(boxes.map((box) => meeting(box).length)).toEqual(new Array(10).fill(1));
});

test('SVG keeps labels as text, and breaks a line where a value is missing', async () => {
  const source = await chartFigure(hostileChart(), 'svg');
  const svg = new DOMParser().parseFromString(source, 'image/svg+xml');
  expect(svg.querySelector('script')).toBeNull();
  expect([...svg.querySelectorAll('text')].map((text) => text.textContent)).toContain(HOSTILE);
  const path = svg.querySelector('[aria-label="line"] path').getAttribute('d');
  expect(path.match(/M/g)).toHaveLength(2);
  expect(source).not.toContain('NaN');
});

test('pgfplots holds the data, and no command from a label', async () => {
  const latex = await chartFigure(hostileChart(), 'tex');
  expect(latex).toContain('(0,0) (1,1) (2,nan) (3,3)');
  expect(latex.replace(/^%.*$/gm, '')).not.toMatch(/\\input|\\bye/);
});

test('CSV has a line for each point, and no formula', async () => {
  const lines = (await chartFigure(hostileChart(), 'csv')).trim().split('\n');
  expect(lines[0]).toBe('panel,quantity,series,x,y');
  expect(lines.slice(1).map((line) => line.split(',').slice(-2).join())).toEqual([
    '0,0',
    '1,1',
    '3,3',
    '1.5,2',
    '0.5,',
  ]);
  expect(lines[4]).toContain("'=1+1");
});
