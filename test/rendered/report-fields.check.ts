import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { report } from '../../src/index.js';

/** The name of every field, however deep, with all of a list's entries under one name. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((entry) => fieldsOf(entry, `${path}[]`));
  return Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, inner]) => [
    `${path}.${key}`,
    ...fieldsOf(inner, `${path}.${key}`),
  ]);
}

test('the report has every field that report/1 was released with', async () => {
  // Each list in the fixture is cut to its first entry.
  const released = fieldsOf(JSON.parse(readFileSync('test/fixtures/formats/report-1.json')));
  const present = new Set(fieldsOf(await report({ threads: 1 })));
  expect(released).toContain('.table.rows[].upper');
  expect(released.filter((field) => !present.has(field))).toEqual([]);
});
