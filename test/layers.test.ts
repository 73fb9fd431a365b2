import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

/** How many of the ways to import `path` are refused in `file`. */
async function refusals(file, path) {
  const code = `
    import '${path}';
    export type { A } from '${path}';
    export type B = import('${path}').B;
    await import('${path}');`;
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  return messages.filter(({ ruleId }) => ruleId?.startsWith('no-restricted-')).length;
}

test.each([
  ['render/chart/axis.ts', '../../results/design/document.js'],
  ['render/table.ts', '../search/plan.js'],
  ['results/present.ts', '../cli/output.js'],
  ['input/config.ts', '../index.js'],
  ['verify/plane.ts', '../search/plan.js'],
  ['verify/plane.ts', '../geometry/region.js'],
  ['verify/upper/trajectory.ts', '../../nlp/polish.js'],
  ['verify/upper/trajectory.ts', '../../lp/highs.js'],
  ['search/plan.ts', '../verify/interval.js'],
])('%s may not import %s in any way', async (file, path) => {
  expect(await refusals(file, path)).toBe(4);
});

test('an import from a lower layer is allowed', async () => {
  expect(await refusals('results/design/table.ts', '../../render/table.js')).toBe(0);
});
