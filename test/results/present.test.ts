import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { figure, render } from '../../src/results/present.js';
import { optimal } from '../drawings.js';

const design = { format: 'polyevac-design/1', ...optimal(11, 2) };
const order = { s: [0, 1, 0], rho: [1, 2, 3] };
const row = (n, k) => ({
  ...{ n, k, w: 0, upper: n + k / 10, lower: n, lp: n, gap: 1.5, optimum: n, paper: null },
  ...{ ...order, lpOrder: order },
});
const table = {
  format: 'polyevac-table/1',
  complete: true,
  rows: [row(3, 1), row(4, 1), row(4, 2)],
};
const latex = (options) => render(table, { format: 'latex', ...options });

test('the caption is text and goes to the main table, and labels stay apart', async () => {
  const source = await latex({ orders: true, caption: '5% of $n', label: 'tab:mine' });
  expect(source.match(/\\caption\{5\\% of \\\$n\}/g)).toHaveLength(1);
  expect(source.match(/tab:[^}]*/g)).toEqual(['tab:mine', 'tab:mine-2', 'tab:mine-3']);
  expect(await latex()).toContain('\\label{tab:bounds-n3to4-k1to2}');
});

test('a bare table is its tabular', async () => {
  const source = await latex({ bare: true });
  expect(source).toMatch(/begin\{tabular\}.*4\.20000/s);
  expect(source).not.toMatch(/\{table|caption|label|rounded/);
});

test('the compact table has k down and n across', async () => {
  expect((await render(table, { compact: true, digits: 1 })).split('\n').slice(2, 11)).toEqual([
    'k       n = 3  n = 4',
    '-  ---  -----  -----',
    '1  u      3.1    4.1',
    '   l      3.0    4.0',
    '   u/l    1.5    1.5',
    '',
    '2  u             4.2',
    '   l             4.0',
    '   u/l           1.5',
  ]);
});

test.each([
  [{ label: 'a}\\input{x' }, /^label is "a\}/],
  [{ caption: ' ' }, /^caption is " "; it must be some text/],
  [{ bare: 'yes' }, /^bare is "yes"/],
  [{ bare: true, label: 'x' }, /^bare and label are both given/],
  [{ caption: 'x', format: 'csv' }, /^caption needs a LaTeX table; the format is csv/],
])('%j is refused', async (options, message) => {
  await expect(latex(options)).rejects.toThrow(message);
});

test.each([8, '8', '8 furlongs', '1cm', '5000mm'])('a width of %j is refused', async (width) => {
  await expect(figure(design, 'svg', { width })).rejects.toThrow(/^width is .* from 5cm to 50cm/);
});

test.each([design, table])(
  '$format takes the width asked for, but its text does not',
  async (one) => {
    const svgs = await Promise.all(['3in', '6in'].map((width) => figure(one, 'svg', { width })));
    expect(svgs.map((svg) => /width="(.*?)"/.exec(svg)[1])).toEqual(['216pt', '432pt']);
    const [narrow, wide] = svgs.map((svg) => new Set(svg.match(/font-size="[\d.]+"/g)));
    expect(narrow).toEqual(wide);
  },
);

test('more plots than fit a page are drawn as one, and the CSV keeps them all', async () => {
  const many = { ...table, rows: Array.from({ length: 40 }, (_, k) => row(3, k + 1)) };
  const svg = await figure(many, 'svg', { width: '8cm' });
  expect(Number(/height="([\d.]+)pt"/.exec(svg)[1])).toBeLessThan(500);
  expect(svg.match(/aria-label="frame"/g)).toHaveLength(2);
  expect((await figure(many, 'csv')).match(/LP bound/g)).toHaveLength(40);
});

test('a PNG states its true size', async () => {
  const png = Buffer.from(await figure(design, 'png', { width: '8cm' }));
  const chunk = png.subarray(png.indexOf('pHYs'));
  expect(png.readUInt32BE(16) / chunk.readUInt32BE(4)).toBeCloseTo(0.08, 3);
  expect([chunk[12], chunk.readUInt32BE(13)]).toEqual([1, crc32(chunk.subarray(0, 13))]);
});

test('a PDF is a page of the size asked for, and the same each time', async () => {
  const draw = async () => (await figure(design, 'pdf', { width: '3in' })).toString('latin1');
  const pdf = await draw();
  expect(pdf).toMatch(/^%PDF-.*\/MediaBox \[0 0 216 /s);
  expect(await draw()).toBe(pdf);
});
