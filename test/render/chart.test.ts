import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import { rangeOf, roundTicks } from '../../src/render/chart/axis.js';
import { layOutChart } from '../../src/render/chart/chart-layout.js';
import { pictureBounds } from '../../src/render/drawing/picture.js';
import { drawFigure, roomOf } from '../../src/render/figure.js';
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
  const boxes = layOutChart({ ...hostileChart(), columns }, roomOf()).frames.map(({ box }) => box);
  const meeting = (a) =>
    boxes.filter((b) => a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1);
  expect(boxes.map((box) => meeting(box).length)).toEqual(new Array(10).fill(1));
});

test('SVG keeps labels as text, and breaks a line where a value is missing', async () => {
  const source = await drawFigure({ chart: hostileChart() }, 'svg');
  const svg = new DOMParser().parseFromString(source, 'image/svg+xml');
  expect(svg.querySelector('script')).toBeNull();
  expect([...svg.querySelectorAll('text')].map((text) => text.textContent)).toContain(HOSTILE);
  const path = svg.querySelector('[aria-label="line"] path').getAttribute('d');
  expect(path.match(/M/g)).toHaveLength(2);
  expect(source).not.toContain('NaN');
});

test('pgfplots holds the data, and no command from a label', async () => {
  const latex = await drawFigure({ chart: hostileChart() }, 'tex');
  expect(latex).toContain('(0,0) (1,1) (2,nan) (3,3)');
  expect(latex.replace(/^%.*$/gm, '')).not.toMatch(/\\input|\\bye/);
});

test('CSV has a line for each point, and no formula', async () => {
  const lines = (await drawFigure({ chart: hostileChart() }, 'csv')).trim().split('\n');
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

const lineChart = (points) => {
  const series = [{ name: 'line', points, pen: { colour: 'black', width: 1 } }];
  return { title: '', xLabel: 'x', columns: [{ panels: [{ yLabel: 'y', series }] }] };
};

test('a dense line keeps its corners and its gaps, and sheds the rest', () => {
  const points = Array.from({ length: 10_001 }, (_, x) => [x, x === 7000 ? NaN : +(x === 3000)]);
  const [{ panel }] = layOutChart(lineChart(points), roomOf()).frames;
  expect(panel.series[0].points.join(' ')).toBe(
    '0,0 2999,0 3000,1 3001,0 6999,0 7001,NaN 7001,0 10000,0',
  );
});

test('TeX gets no axis that is too short for its arithmetic', async () => {
  const points = [0, 1, 2].map((i) => [i * 5e-7, 3 + i * 1e-6]);
  const latex = await drawFigure({ chart: lineChart(points) }, 'tex');
  expect(latex).toMatch(/xmin=0, xmax=1,.*\{0\.0000010\}.*ymin=0, ymax=1,.* \(0\.5,0\.5\)/s);
});

test('a legend whose longest entries allow no columns still fits a narrow page', () => {
  const chart = lineChart([[0, 0]]);
  const [{ series }] = chart.columns[0].panels;
  const names = Array.from({ length: 50 }, (_, n) =>
    n % 49 ? `from n = ${n}` : `the published lower bound ${n}`,
  );
  series.push(...names.map((name) => ({ ...series[0], name })));
  const { bounds, legend } = layOutChart(chart, roomOf(218));
  expect(bounds.y1 - bounds.y0).toBeLessThanOrEqual(roomOf(218).height);
  expect(pictureBounds(legend).x1).toBeLessThanOrEqual(218);
});

test.each([1e-6, 1, 1e6])('an axis for costs of about %f keeps to their size', (size) => {
  const relative = (values) =>
    rangeOf(
      values.map((x) => x * size),
      0.1,
    ).map((x) => x / size);
  expect(relative([6, 6.1])).toEqual([expect.closeTo(5.99, 9), expect.closeTo(6.11, 9)]);
  expect(relative([6, 6 + 1e-9])).toEqual([expect.closeTo(5.95, 6), expect.closeTo(6.05, 6)]);
});
