import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { compile } from './tex.js';

const report = inject('report');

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
