import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verify } from '../../../src/index.js';
import { scratchPath } from '../../processes.js';

const text = readFileSync('test/fixtures/formats/certificate-2-weighted.json', 'utf8');
const fields = JSON.parse(text);

function verifyText(content) {
  const path = scratchPath('proof');
  writeFileSync(path, content);
  return verify(path, { threads: 1 });
}

test('a weighted certificate has the same verdict as jq -S leaves it', async () => {
  const verdict = await verifyText(text);
  expect(verdict).toMatchObject({ valid: true, w: fields.w });
  expect(await verifyText(JSON.stringify(fields, Object.keys(fields).sort(), 2))).toEqual(verdict);
});

test.each([
  ['"W" for "w"', text.replace('"w":', '"W":'), '"W" is unknown'],
  ['"Lower" first', text.replace('{', '{"Lower":9,'), '"Lower" is unknown'],
  ['"Lower" last', JSON.stringify({ ...fields, Lower: 9 }), 'last field'],
])('a certificate with %s is rejected', async (_, changed, reason) => {
  const verdict = { valid: false, lower: null, reason: expect.stringContaining(reason) };
  expect(await verifyText(changed)).toMatchObject(verdict);
});
