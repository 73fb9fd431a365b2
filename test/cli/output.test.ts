import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { openOutput } from '../../src/cli/output.js';
import { print, tell } from '../../src/cli/terminal.js';
import { scratchPath } from '../processes.js';

vi.mock('../../src/cli/terminal.js');
beforeEach(() => {
  vi.resetAllMocks();
  print.mockResolvedValue(true);
});

const read = (path) => readFileSync(path, 'utf8');
const fixture = (name) => JSON.parse(read(`test/fixtures/formats/${name}-1.json`));
const whole = fixture('design');
const stopped = { ...whole, lower: null, lowerKind: 'none', gap: null, complete: false };

test('the format follows the extension, unless it is given', () => {
  const paths = [undefined, 'a', 'a.JSON', 'a.csv', 'a.md', 'a.tex'];
  expect(paths.map((out) => openOutput({ out }).format)).toEqual([
    'text',
    'text',
    'json',
    'csv',
    'markdown',
    'latex',
  ]);
  expect(openOutput({ out: 'a.dat', format: 'csv' }).format).toBe('csv');
});

test('a result whose file cannot be written is printed, and every failure is named', async () => {
  const [out, figure] = ['a.json', 'a.svg'].map((name) => join(scratchPath('absent'), name));
  await expect(openOutput({ out, figure }).write(whole)).rejects.toThrow(
    /^cannot write .*a.json: no such .*; the result is on standard output; cannot write .*a.svg/,
  );
  expect(JSON.parse(print.mock.calls[0][0])).toEqual(whole);
  print.mockRejectedValue(new Error('cannot print'));
  await expect(openOutput({ out }).write(whole)).rejects.toThrow(/a.json: .*; cannot print$/);
});

test.each(['json', 'txt', 'csv', 'md', 'tex'])(
  'an incomplete result replaces an incomplete one, and never a whole one: %s',
  async (extension) => {
    const lacking = { lower: null, complete: false };
    for (const [done, cut] of [
      [whole, stopped],
      ...['sweep', 'disk-design'].map(fixture).map((one) => [one, { ...one, ...lacking }]),
    ]) {
      const out = scratchPath(`r.${extension}`);
      const write = async (document) => (await openOutput({ out }).write(document), read(out));
      writeFileSync(out, '');
      const first = await write(cut);
      expect(await write({ ...cut, w: 0.125 })).not.toBe(first);
      expect(readdirSync(dirname(out))).toHaveLength(1);

      const kept = await write(done);
      expect(await write(cut)).toBe(kept);
      const aside = join(dirname(out), `r.incomplete.${extension}`);
      expect(read(aside)).toBe(first);
      expect(tell).toHaveBeenLastCalledWith(
        `The best so far is in ${aside}; ${out} is left as it was.`,
      );
    }
  },
);

test("an incomplete result's figure does not replace another", async () => {
  const figure = scratchPath('f.svg');
  writeFileSync(figure, 'old');
  await openOutput({ figure }).write(stopped);
  expect([read(figure), read(figure.replace(/svg$/, 'incomplete.svg'))]).toEqual([
    'old',
    expect.stringContaining('<svg'),
  ]);
});

test('the best so far goes to standard error if its reader has left', async () => {
  print.mockResolvedValue(false);
  await openOutput({}).write(whole);
  expect(tell).not.toHaveBeenCalled();
  await openOutput({}).write(stopped);
  expect(tell).toHaveBeenCalledWith(expect.stringContaining('INCOMPLETE'));
});
