import { expect, test } from 'vitest';
import { figure, render } from '../../src/results/present.js';
import { RESULTS } from '../../src/results/registry.js';

test.each(Object.keys(RESULTS))('%s names both its command and its formats', async (name) => {
  const { view } = await RESULTS[name]();
  const { command } = await import(`../../src/cli/commands/${name}.ts`);
  const names = view.formats.map((format) => /^polyevac-(.*?)(?:-list)?\/\d+$/.exec(format)[1]);
  expect([command.name, ...new Set(names)]).toEqual([name, name]);
  expect('figure' in command.flags).toBe('figure' in view);
});

test.each([null, { format: 7 }, { format: 'polyevac-design/99' }, { format: 'polyevac-report/1' }])(
  '%j has no view',
  async (document) => {
    await expect(render(document)).rejects.toThrow('it cannot be rendered');
    await expect(figure(document, 'svg')).rejects.toThrow('it cannot be drawn');
  },
);
