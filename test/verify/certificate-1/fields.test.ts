import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { verify } from '../../../src/index.js';
import { scratchPath } from '../../processes.js';

function verifyText(text) {
  const path = scratchPath('proof');
  writeFileSync(path, text);
  return verify(path);
}

/** With no `order`, this is what jq -S prints. */
function sorted(fields, order = (keys) => keys) {
  return `${JSON.stringify(fields, order(Object.keys(fields).sort()), 2)}\n`;
}

describe.each(['certificate-1.json', 'certificate-1-weighted.json'])('%s', (name) => {
  const text = readFileSync(`test/fixtures/formats/${name}`, 'utf8');
  const fields = JSON.parse(text);

  test('has the same verdict whatever the order of its keys', async () => {
    const verdict = await verifyText(text);
    expect(verdict.valid).toBe(true);
    expect(await verifyText(sorted(fields))).toEqual(verdict);
    expect(await verifyText(gzipSync(sorted(fields)))).toEqual(verdict);
    expect(await verifyText(sorted(fields, (keys) => keys.reverse()))).toEqual(verdict);
    expect(await verify(JSON.parse(sorted(fields)))).toEqual(verdict);
  });

  test('is still rejected after sorting if it is false', async () => {
    for (const change of [{ lower: 9 }, { w: 0.9 }, { steps: fields.steps.slice(0, 2) }]) {
      const verdict = await verifyText(JSON.stringify({ ...fields, ...change }));
      expect(verdict.valid).toBe(false);
      expect(await verifyText(sorted({ ...fields, ...change }))).toEqual(verdict);
    }
  });

  test.each([
    ['"W" for "w"', text.replace(/"w":[\d.]+/, '"W":1'), 'the key "W" is unknown'],
    ['"Lower" first', text.replace('{', '{"Lower":9,'), 'the key "Lower" is unknown'],
    ['"Lower" last', JSON.stringify({ ...fields, Lower: 9 }), 'the key "Lower" is unknown'],
    ['"lower" again', text.replace(/}\s*$/, ',"lower":9}'), 'repeated'],
    ['"steps" again', text.replace(/}\s*$/, ',"steps":[]}'), 'repeated'],
    ['text after its end', `${text}{"lower":9}`, 'not valid JSON'],
    ['its last field cut off', sorted(fields).slice(0, -3), 'cut off'],
    ['an endless last field', text.replace(/}\s*$/, `,"w":${'0'.repeat(20_000)}}`), 'last 16384'],
  ])('is rejected with %s', async (_, changed, reason) => {
    const verdict = { valid: false, lower: null, reason: expect.stringContaining(reason) };
    expect(await verifyText(changed)).toMatchObject(verdict);
  });
});

test('a w that is left out or null is 0', async () => {
  const fields = JSON.parse(readFileSync('test/fixtures/formats/certificate-1.json', 'utf8'));
  for (const w of [undefined, null]) {
    expect(await verify({ ...fields, w })).toMatchObject({ valid: true, w: 0 });
  }
});
