import { execFileSync } from 'node:child_process';
import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { RecordingTree } from '../../../src/search/certificate/recorder.js';
import { certificateText } from '../../../src/search/certificate/text.js';
import { agentOf } from '../../../src/search/pass.js';
import { Tree } from '../../../src/search/tree.js';
import { writeCertificate } from '../../../src/results/sweep/certify.js';
import { checkCertificate, checkCertificateText } from '../../../src/verify/certificate-1/check.js';
import { referenceValues } from '../../helpers.js';
import { solve } from '../../search/solve.js';

function textOf(problem, space, known = solve(problem, space), tree = undefined) {
  return [...certificateText(problem, space, known, tree)].map((piece) => piece.text).join('');
}

const check = (certificate) =>
  checkCertificateText([
    Buffer.from(typeof certificate === 'string' ? certificate : JSON.stringify(certificate)),
  ]);

async function expectRejected(certificate, reason = /./) {
  expect(await check(certificate)).toMatchObject({
    valid: false,
    lower: null,
    reason: expect.stringMatching(reason),
  });
}

const problem = { n: 10, k: 2, w: 0 };
const honest = textOf(problem, 'plane');
const copy = () => JSON.parse(honest);

test.each(['lp', 'plane'])('every small reference value is proved to 1e-6 (%s)', async (space) => {
  const extremes = [1e-9, 1 - 1e-9].map((w) => ({ n: 9, k: 1, w }));
  for (const { n, k, w } of [
    ...referenceValues.filter((row) => row.n <= 14),
    ...extremes,
    { n: 6, k: 9, w: 0 },
  ]) {
    const known = solve({ n, k, w }, space);
    const verdict = await check(textOf({ n, k, w }, space, known));
    expect(verdict).toMatchObject({ valid: true, n, k, w });
    expect(Math.max(1, known.value) - verdict.lower).toBeGreaterThanOrEqual(0);
    expect(Math.max(1, known.value) - verdict.lower).toBeLessThan(1e-6);
  }
});

test("the bound for (10, 2) is above the paper's upper bound, and carries over to the disk", async () => {
  const { lower, diskLower } = await check(honest);
  expect(lower).toBeGreaterThan(2.38957);
  expect(diskLower).toBeCloseTo(1 + (2 * Math.PI) / 30 + lower, 14);
});

test('layout and the size of the pieces read do not matter', async () => {
  const pretty = Buffer.from(`\uFEFF${JSON.stringify(copy(), null, 2).replaceAll('\n', '\r\n')}`);
  const pieces = Array.from({ length: Math.ceil(pretty.length / 7) }, (_, i) =>
    pretty.subarray(7 * i, 7 * i + 7),
  );
  expect((await checkCertificateText(pieces)).valid).toBe(true);
});

describe('rejects', () => {
  test('a stated value raised alone, or with the threshold', async () => {
    const certificate = { ...copy(), lower: 2.389616 };
    await expectRejected(certificate, /steps prove only/);
    certificate.steps.findLast((step) => step[0] === 0)[2] = Math.ceil(2.389616 * 2 ** 44);
    await expectRejected(certificate);
  });

  test('a false value in a field that comes twice', async () => {
    await expectRejected(honest.replace('{', '{"lower":9,'), /repeated/);
  });

  test('a tail bound raised past the truth', async () => {
    for (const at of copy().steps.flatMap((step, i) => (step[0] === 0 ? [i] : []))) {
      const certificate = copy();
      certificate.steps[at][2] += 2 ** 40;
      await expectRejected(certificate);
    }
  });

  test('any dropped branch', async () => {
    const { steps } = copy();
    for (let at = 1; at < steps.length; at += 3) {
      if (steps[at][0] <= 0) continue;
      const end = steps.findIndex(([depth], i) => i > at && depth >= 0 && depth <= steps[at][0]);
      const rest = steps.toSpliced(at, (end < 0 ? steps.length : end) - at);
      await expectRejected({ ...copy(), steps: rest }, /neither refuted nor searched/);
    }
  });

  test('a changed number in a branch, a delay, a chord or the problem', async () => {
    const { steps, chords } = copy();
    for (let at = 1; at < steps.length; at += 5) {
      const [kind] = steps[at];
      if (kind === 0) continue;
      const changed =
        kind > 0
          ? steps[at].with(2, (steps[at][2] % 10) + 1)
          : steps[at].with(3, steps[at][3] + 2 ** 22);
      await expectRejected({ ...copy(), steps: steps.with(at, changed) });
    }
    for (const off of [3, -5]) {
      await expectRejected({ ...copy(), chords: chords.with(2, chords[2] + off) }, /chords\[2\]/);
    }
    for (const field of [{ n: 11 }, { k: 3 }, { w: 0.5 }, { space: 'lp' }])
      await expectRejected({ ...copy(), ...field });
  });

  test('multipliers that are too long, or lean on the wrong events', async () => {
    const { steps } = copy();
    const at = steps.findIndex((step) => step[0] === -1);
    const doubled = steps[at].map((x, i) => (i > 4 && i % 3 !== 1 ? 2 * x : x));
    await expectRejected({ ...copy(), steps: steps.with(at, doubled) }, /do not prove/);
    await expectRejected(
      { ...copy(), steps: steps.with(at, steps[at].with(4, 99)) },
      /cannot be used/,
    );
  });

  test('a file cut off anywhere', async () => {
    for (let length = 0; length < honest.length - 1; length += 487)
      await expectRejected(honest.slice(0, length), /cut off/);
    await expectRejected(honest.slice(0, -2), /cut off/);
    await expectRejected({ ...copy(), steps: [] }, /no claim/);
  });

  test('the output of a search with a planted unsound rule', async () => {
    const withQueenIdle = (Base) =>
      class extends Base {
        advance(depth, move) {
          return (agentOf(move) !== 0 || depth < 3) && super.advance(depth, move);
        }
      };
    const wrong = solve(problem, 'plane', { tree: new (withQueenIdle(Tree))(problem) });
    expect(wrong.value).toBeGreaterThan(solve(problem, 'plane').value + 1e-3);
    const tree = new (withQueenIdle(RecordingTree))(problem);
    await expectRejected(textOf(problem, 'plane', wrong, tree), /neither refuted nor searched/);
  });

  test('hostile sizes and depths', async () => {
    await expectRejected({ ...copy(), n: 1e9 }, /n is 1000000000/);
    await expectRejected({ padding: 'x'.repeat(20_000), ...copy() }, /first 16384 bytes/);
    await expectRejected({ ...copy(), steps: [new Array(1000).fill(1)] }, /more than 388 numbers/);
    await expectRejected({ ...copy(), steps: [[0, 10, 1e17]] }, /2\^53/);
    await expectRejected(
      {
        ...copy(),
        steps: [
          [0, 10, 1],
          [500, 1, 1],
        ],
      },
      /no parent/,
    );
    await expectRejected(honest.replace('"steps":[', `"steps":${'['.repeat(1e5)}`), /flat lists/);
  });
});

test('no certificate is written for a value above the optimum', () => {
  const known = solve(problem, 'plane');
  expect(() => textOf(problem, 'plane', { ...known, value: known.value + 1e-6 })).toThrow(
    /could not be refuted/,
  );
});

test('files: gzipped, cut off, and interrupted', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'polyevac-'));
  const path = join(folder, 'proof.json.gz');
  const known = solve(problem, 'plane');
  await writeCertificate(path, problem, 'plane', known);
  await expect(
    writeCertificate(path, problem, 'plane', known, { signal: AbortSignal.abort() }),
  ).rejects.toThrow();
  expect(readdirSync(folder)).toEqual(['proof.json.gz']);
  expect((await checkCertificate(path)).valid).toBe(true);
  writeFileSync(path, readFileSync(path).subarray(0, -20));
  expect((await checkCertificate(path)).reason).toMatch(/cut off/);
});

test.skipIf(process.platform === 'win32')(
  'a pipe or a link is written through, not replaced',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'polyevac-'));
    const [pipe, link, file] = ['pipe', 'link', 'file'].map((name) => join(folder, name));
    execFileSync('mkfifo', [pipe]);
    writeFileSync(file, 'old');
    symlinkSync(file, link);
    const known = solve(problem, 'plane');
    const [piped] = await Promise.all([
      readFile(pipe, 'utf8'),
      ...[pipe, link].map((path) => writeCertificate(path, problem, 'plane', known)),
    ]);
    expect([piped, readFileSync(file, 'utf8')]).toEqual([honest, honest]);
    expect([lstatSync(pipe).isFIFO(), lstatSync(link).isSymbolicLink()]).toEqual([true, true]);
  },
);

test.each([
  ['certificate-1.json', 2.1402687],
  ['certificate-1-weighted.json', 2.7771223],
])('the saved %s still proves its bound', async (name, lower) => {
  const path = fileURLToPath(new URL(`../../fixtures/formats/${name}`, import.meta.url));
  expect(await checkCertificate(path)).toMatchObject({ valid: true, lower });
});
