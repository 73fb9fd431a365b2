import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const cwd = mkdtempSync(join(tmpdir(), 'polyevac-'));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, 'two.json'), '{"s": [1, 2, 0], "rho": [1, 2, 3]}');

function polyevac(line) {
  const args = [resolve('dist/cli/main.js'), ...line.split(' ')];
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

test('curve writes its table and its plot', () => {
  expect(polyevac('curve --n 7 --w 1/2,1 --out rows.csv --figure plot.csv').status).toBe(0);
  expect(readFileSync(join(cwd, 'rows.csv'), 'utf8')).toMatch(/^7,1,0.5,2.69285,2.69063,/m);
  expect(readFileSync(join(cwd, 'plot.csv'), 'utf8')).toMatch(/LP bound l,0.5,2.690639/);
});

test('disk exits with 3 at the time limit, and claims no bound', () => {
  const { status, stdout } = polyevac('disk --k 1 --n 40 --time-limit 0 --format json');
  expect(status).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({ complete: false, rows: [{ lower: null }] });
});

test.each([
  [
    'table --figure plot.eps',
    /--figure is "plot.eps"; it must end in .svg, .png, .pdf, .tex or .csv/,
  ],
  ['table --n 3..2000', /--n is \d+; it must be a whole number from 3 to/],
  ['curve --config two.json', /the order in two.json has 2 Servants/],
  ['disk --k 2 --w 0:1:0.5', /needs k = 1/],
  ['report', /--out is missing/],
  ['report --out two.json/report', /two.json is a file/],
])('`%s` is bad input, and writes nothing', (line, message) => {
  const before = readdirSync(cwd);
  const { status, stdout, stderr } = polyevac(line);
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([
    2,
    '',
    [expect.stringMatching(message)],
  ]);
  expect(readdirSync(cwd)).toEqual(before);
});
