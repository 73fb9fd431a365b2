import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { orderValue } from '../../../src/geometry/forward-pass.js';
import { InputError } from '../../../src/model/errors.js';
import { sweep, sweepTies } from '../../../src/results/sweep/compute.js';
import { checkCertificate } from '../../../src/verify/certificate-1/check.js';
import { expectedSweep, scratchPath } from '../../runner/helpers.js';

const small = { n: 11, k: 2, exact: true };
const endless = { n: 120, k: 1, exact: true };

describe('sweep', () => {
  it.each([1, 4])('gives the result of the plain search with threads = %i', async (threads) => {
    const options = { n: 18, k: 2, exact: true };
    expect(await sweep({ ...options, threads })).toMatchObject(expectedSweep(options));
  });

  it.each(['compact', 'full'])('has HiGHS confirm the LP minimiser in the %s form', async (lp) => {
    const result = await sweep({ n: 5, k: 2, lp });
    expect(result.orderLp).toBeCloseTo(1.902113033, 8);
    await expect(sweep({ ...small, lp })).rejects.toThrow(/lp and exact are both given/);
  });

  it('reaches the same value from a poor incumbent', async () => {
    const incumbent = { s: Array(11).fill(0), rho: [1, 6, 11, 5, 10, 4, 9, 3, 8, 2, 7] };
    const { value } = await sweep({ ...small, incumbent });
    expect(value).toBeCloseTo(expectedSweep(small).value, 9);
  });

  it.each([0, 0.2])('stops after %d s with an order and no lower bound', async (timeLimit) => {
    const result = await sweep({ ...endless, timeLimit });
    expect(result).toMatchObject({ complete: false, lower: null });
    expect(result.value).toBeCloseTo(orderValue(result, result, 'plane'), 10);
  });

  it("rejects with the signal's reason, before or during the search", async () => {
    const reason = new Error('enough');
    await expect(sweep({ ...small, signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    const controller = new AbortController();
    setTimeout(() => controller.abort(reason), 100);
    await expect(sweep({ ...endless, signal: controller.signal })).rejects.toBe(reason);
  });

  it.each([
    [{ n: 129 }, /n is 129; a search takes at most 128/],
    [{ w: 0.5 }, /needs k = 1/],
    [{ exact: 'yes' }, /exact is of type string/],
    [{ threads: 0 }, /threads is 0/],
    [{ threads: 1.5 }, /threads is 1.5/],
    [{ timeLimit: -1 }, /timeLimit is -1/],
    [{ timeLimit: NaN }, /timeLimit is NaN/],
    [{ checkpoint: 3 }, /checkpoint is of type number/],
    [{ checkpoint: 'no-such-folder/run' }, /no folder no-such-folder/],
    [{ certificate: '' }, /certificate is ""; it must name a file/],
    [{ certificate: 'same', checkpoint: './same' }, /they must differ/],
    [{ incumbent: null }, /incumbent is not an order/],
    [{ incumbent: { s: [1, 2, 0], rho: [1, 2, 3] } }, /incumbent: .* but n is 11/],
    [{ onProgress: true }, /onProgress is of type boolean/],
    [{ signal: {} }, /signal is not an AbortSignal/],
  ])('refuses %o', async (bad, message) => {
    const error = await sweep({ ...small, ...bad }).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe('sweepTies', () => {
  it('picks the tie that is best in the plane', async () => {
    const { sweep, order } = await sweepTies({ n: 11, k: 2 });
    expect(sweep).toMatchObject(expectedSweep({ n: 11, k: 2, exact: false }));
    expect(orderValue(sweep, order, 'plane')).toBeCloseTo(2.462919, 6);
  });

  it('is incomplete if time runs out among the ties', async () => {
    const options = { n: 10, k: 1, checkpoint: scratchPath('run') };
    await sweep(options);
    const result = await sweepTies({ ...options, timeLimit: 0 });
    expect(result.sweep).toMatchObject({ complete: false, lower: null });
  });

  it('can be aborted among the ties', async () => {
    const controller = new AbortController();
    const onProgress = ({ task }) => task.includes('tied') && controller.abort();
    const run = sweepTies({ n: 10, k: 1, onProgress, signal: controller.signal });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('the certificate of a sweep', () => {
  it.each([
    ['sweep', sweep],
    ['sweepTies', async (options) => (await sweepTies(options)).sweep],
  ])('is written by %s, and proves its bound', async (_, run) => {
    const certificate = scratchPath('proof.cert');
    const result = await run({ ...small, certificate });
    expect(result.certificateWritten).toBe(true);
    expect((await checkCertificate(certificate, {})).lower).toBeCloseTo(result.lower, 5);
  });

  it('is not written by an incomplete search, which says so', async () => {
    const certificate = scratchPath('proof.cert');
    const notices = [];
    const onProgress = ({ notice }) => notice && notices.push(notice);
    const result = await sweep({ ...endless, certificate, timeLimit: 0, onProgress });
    expect(result.certificateWritten).toBe(false);
    expect(notices).toEqual([expect.stringContaining('no certificate was written')]);
    expect(existsSync(certificate)).toBe(false);
  });

  it('is dropped whole if time runs out while it is written', async () => {
    const options = { ...small, checkpoint: scratchPath('run') };
    const { lower } = await sweep(options);
    const certificate = scratchPath('proof.cert');
    const outlast = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
    const result = await sweep({ ...options, certificate, timeLimit: 0.3, onProgress: outlast });
    expect(result).toMatchObject({ complete: true, lower, certificateWritten: false });
    expect(readdirSync(dirname(certificate))).toEqual([]);
  });
});
