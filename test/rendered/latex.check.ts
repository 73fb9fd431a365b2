import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { expect, inject, test } from 'vitest';
import { chartFigure } from '../../src/render/figure.js';
import { designFigure } from '../../src/results/design/figure.js';
import { hostileChart, inStretches } from '../drawings.js';

const report = inject('report');
const scratch = join(report, 'scratch');
mkdirSync(scratch);

/** Compiles a file, insists that all of it fits its pages, and returns the text of each page. */
function compile(path) {
  const [cwd, name] = [dirname(path), basename(path, '.tex')];
  const flags = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape'];
  const { status, stdout } = spawnSync('pdflatex', [...flags, name], { cwd, encoding: 'utf8' });
  expect(status, stdout.slice(-1500)).toBe(0);
  const log = readFileSync(join(cwd, `${name}.log`), 'latin1');
  expect(log.match(/^(Overfull|Missing character|LaTeX Warning: Float too large).*/gm)).toBeNull();
  const text = execFileSync('pdftotext', ['-layout', `${name}.pdf`, '-'], {
    cwd,
    encoding: 'utf8',
  });
  return text.split('\f').slice(0, -1);
}

function written(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

test('the report compiles as it is', () => {
  const text = compile(join(report, 'report.tex')).join('');
  expect(text).toMatch(/11 +2 +2\.46292 +2\.46291/);
  expect(text).toContain('4.64666');
  expect(text.match(/Figure \d+: Priority evacuation/g)).toHaveLength(35);
});

test.each([
  ['figures/n11-k2.tex', 'worst-case exit'],
  ['figures/curve.tex', 'the best order changes'],
  ['figures/weighted-disk.tex', 'universal lower bound'],
  ['tables/bounds.tex', '2.38956'],
])('%s compiles alone, to one page', (path, text) => {
  expect(compile(join(report, path))).toEqual([expect.stringContaining(text)]);
});

test('a drawing of the 40-gon fits a page of a paper that loads only tikz', async () => {
  written('large.tex', await designFigure(inStretches(40, 1, 0.3), 'tex'));
  const paper = String.raw`\documentclass{article}\usepackage[textwidth=16cm]{geometry}
    \usepackage{tikz}\begin{document}\noindent\input{large}\par The end.\end{document}`;
  expect(compile(written('paper.tex', paper))).toEqual([expect.stringContaining('The end.')]);
});

test('labels stay text', async () => {
  const [page] = compile(written('hostile.tex', await chartFigure(hostileChart(), 'tex')));
  expect(page).toContain('input{x} 5% #1');
});

test.each([
  'table --n 3..6 --orders',
  'curve --n 7 --w 0.5',
  'curve --config configs/weighted/n11.json --w 0:1:0.25',
  'disk --n 6..14 --w 0:1:0.5',
  'disk --n 6..9 --k 1..5 --lp',
])('the table and the plot of `%s` go into a paper', (line) => {
  const files = ['--out', join(scratch, 'table.tex'), '--figure', join(scratch, 'plot.tex')];
  execFileSync(process.execPath, [resolve('dist/cli/main.js'), ...line.split(' '), ...files]);
  const paper = String.raw`\documentclass{article}\usepackage[textwidth=17cm,textheight=25cm]{geometry}
    \usepackage{pgfplots}\begin{document}\noindent\input{plot}\input{table}\end{document}`;
  expect(compile(written('study.tex', paper)).join('')).toMatch(/cost.*Table 1|Table 1.*cost/s);
});
