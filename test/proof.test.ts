// Coq checks the proofs when proof/build.sh runs. This needs no Coq, and guards against ways round it.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { provesRecord } from '../proof/statement.js';

const folder = new URL('../proof/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');
const theories = readdirSync(new URL('theories', folder)).filter((name) => name.endsWith('.v'));

const ESCAPE =
  /\b(Admitted|Admit|admit|give_up|Abort|Axioms?|Parameters?|Conjectures?|Declare|Unset|bypass_check)\b/;
const ASSUMPTION = /^\s*(Variables?|Hypothes[ie]s|Context)\b/;

/** The lines that assume something without proof. Inside a section, an assumption is a premise. */
function escapes(source) {
  let depth = 0;
  return source.split('\n').filter((line) => {
    if (/^\s*Section \w+\./.test(line)) depth++;
    if (/^\s*End \w+\./.test(line)) depth--;
    return ESCAPE.test(line) || (depth === 0 && ASSUMPTION.test(line));
  });
}

test.each(theories)('%s admits nothing', (name) => {
  expect(escapes(read(`theories/${name}`))).toEqual([]);
});

test.each([
  'Lemma l : False. Admitted.',
  'Axiom a : False.',
  'Unset Guard Checking.',
  'Section S.\nVariable v : False.\nEnd S.\nHypothesis h : False.',
])('%j would be noticed', (source) => {
  expect(escapes(source)).toHaveLength(1);
});

test('the build checks every theory', () => {
  const built = /theories=\(([^)]*)\)/.exec(read('build.sh'))[1].split(/\s+/);
  expect(built.map((name) => `${name}.v`).sort()).toEqual(theories.toSorted());
});

test('only Extract.v replaces definitions in the extracted checker', () => {
  const replacing = theories.filter((name) => /\bExtract/.test(read(`theories/${name}`)));
  expect(replacing).toEqual(['Extract.v']);
});

test('a printed statement counts only for its own team and bound', () => {
  const printed = /```console\n([^`]*)/.exec(read('README.md'))[1];
  const record = { k: 2, w: 0, lower: 3.1402687 + (2 * Math.PI) / 21 };
  expect(provesRecord(printed, record)).toBe(true);
  for (const change of [
    { k: 3 },
    { w: 1 },
    { evacuate: 3 },
    { speeds: [1, 1, 2] },
    { lower: record.lower + 1e-11 },
  ]) {
    expect(provesRecord(printed, { ...record, ...change })).toBe(false);
  }
  expect(provesRecord(printed.replace(/.*circle.*/, ''), record)).toBe(false);
  expect(provesRecord('', record)).toBe(false);
});
