import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { Queue, Worker } from 'bullmq';
import { describe, expect, it, onTestFinished } from 'vitest';
import { JobSearcher } from '../../src/runner/job.js';
import { PREFIX } from '../../src/runner/queue/link.js';
import { decodeJob, encodeResult, VERSION } from '../../src/runner/queue/messages.js';
import { sweep } from '../../src/results/sweep/compute.js';
import { worker } from '../../src/results/sweep/worker.js';
import { expectedSweep, scratchPath } from './helpers.js';
import { freePort, hasRedis, startRedis, startStudy, until } from './processes.js';

const problem = { n: 15, k: 2, exact: true };
const small = { n: 7, k: 1, exact: true };
const expected = expectedSweep(problem);
const key = (name) => `${PREFIX}:${VERSION}:${name}`;

function noticeLog() {
  const notices = [];
  return {
    onProgress: ({ notice }) => notice && notices.push(notice),
    has: (pattern) => notices.some((notice) => pattern.test(notice)),
    notices,
  };
}

/** A worker in this process, until the test ends. */
function startWorker(redis, options = {}) {
  const controller = new AbortController();
  const left = worker({ redis, threads: 1, signal: controller.signal, ...options }).catch((e) => e);
  const stop = () => (controller.abort(), left);
  onTestFinished(stop);
  return { left, stop };
}

/** A worker whose every answer passes through `tamper`. */
function startFaultyWorker({ client }, tamper) {
  const searcher = new JobSearcher();
  const search = async ({ data }) => tamper(encodeResult(searcher.search(decodeJob(data))));
  const faulty = new Worker(VERSION, search, { connection: client, prefix: PREFIX });
  onTestFinished(() => faulty.close());
}

/** Suspends a worker's process in mid-run, at a moment when it holds a job. */
async function freezeAtWork({ child }, { client }) {
  await until(async () => (await client.xlen(key('events'))) > 120);
  await until(async () => {
    child.kill('SIGSTOP');
    await new Promise((resolve) => setTimeout(resolve, 30));
    return (await client.llen(key('active'))) > 0 || !child.kill('SIGCONT');
  });
}

describe('with no server', () => {
  it.each([sweep, worker])('fails at once, and keeps the password to itself', async (run) => {
    const port = await freePort();
    const error = await run({ ...small, redis: `redis://me:hunter2@127.0.0.1:${port}` }).catch(
      (e) => e,
    );
    expect(error.message).toMatch(`cannot use the Redis server at 127.0.0.1:${port}`);
    expect(inspect(error, { depth: null })).not.toMatch('hunter2');
  });

  it('can be aborted while a server stays silent', async () => {
    const controller = new AbortController();
    const silent = createServer(() => controller.abort()).listen(0, '127.0.0.1');
    onTestFinished(() => void silent.close());
    await once(silent, 'listening');
    const redis = `redis://127.0.0.1:${silent.address().port}`;
    const run = sweep({ ...small, redis, signal: controller.signal });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  });
});

if (!hasRedis) process.stderr.write('Skipping the queue tests: redis-server is not installed.\n');

describe.skipIf(!hasRedis)('the queue (needs redis-server)', () => {
  it('waits for a worker, saying so, and leaves all the searching to it', async () => {
    const { url, client } = await startRedis();
    const log = noticeLog();
    const result = sweep({ ...problem, redis: url, onProgress: log.onProgress });
    await until(() => log.has(/No worker is at 127.0.0.1/));
    const { left } = startWorker(url, { threads: 2, idleLimit: 1 });
    expect(await result).toMatchObject(expected);
    expect((await left).nodes).toBeGreaterThanOrEqual(expected.nodes);
    expect(await client.keys(`${PREFIX}:search:*`)).toEqual([]);
  });

  it('stops at the time limit with no worker, and withdraws its jobs', async () => {
    const { url, client } = await startRedis();
    const result = await sweep({ ...small, redis: url, timeLimit: 0.3 });
    expect(result).toMatchObject({ complete: false, lower: null, nodes: 0 });
    expect(await client.llen(key('wait'))).toBe(0);
  });

  it('keeps sweeps apart, even of the same problem', async () => {
    const { url } = await startRedis();
    startWorker(url);
    const sweeps = [small, small, { ...small, w: 0.5 }, { n: 8, k: 2, exact: false }];
    const results = await Promise.all(sweeps.map((options) => sweep({ ...options, redis: url })));
    expect(results).toMatchObject(sweeps.map(expectedSweep));
  });

  it("redoes a killed worker's job", async () => {
    const server = await startRedis();
    const doomed = startStudy('worker', { redis: server.url, threads: 1 });
    const result = sweep({ ...problem, redis: server.url });
    await freezeAtWork(doomed, server);
    await doomed.kill();
    startWorker(server.url);
    expect(await result).toMatchObject(expected);
    expect((await server.client.xrange(key('events'), '-', '+')).flat(2)).toContain('stalled');
  });

  it('carries on when the coordinator is killed and started again', async () => {
    const server = await startRedis();
    const helper = startStudy('worker', { redis: server.url, threads: 1 });
    const doomed = startStudy('sweep', { ...problem, redis: server.url });
    await freezeAtWork(helper, server);
    const [saved] = await server.client.keys(`${PREFIX}:search:*`);
    await until(async () => JSON.parse(await server.client.get(saved)).known.nodes > 0);
    await doomed.kill();
    expect((await sweep({ ...problem, redis: server.url, timeLimit: 0 })).nodes).toBeGreaterThan(0);

    helper.child.kill('SIGCONT');
    const { status, stdout, stderr } = await startStudy('sweep', { ...problem, redis: server.url })
      .ended;
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^Carrying on/)]);
    expect(JSON.parse(stdout)).toMatchObject(expected);
  });

  it('outlives a server that is killed and comes back empty', async () => {
    const server = await startRedis();
    const helper = startStudy('worker', { redis: server.url, threads: 1 });
    const log = noticeLog();
    const result = sweep({ ...problem, redis: server.url, onProgress: log.onProgress });
    await freezeAtWork(helper, server);
    await server.kill();
    helper.child.kill('SIGCONT');
    await until(() => log.has(/^Lost the Redis server/));
    await server.launch();
    expect(await result).toMatchObject(expected);
    expect(log.has(/is back/)).toBe(true);
  });

  it('lets processes end while the server is away', async () => {
    const server = await startRedis();
    const helper = startStudy('worker', { redis: server.url, threads: 1 });
    const coordinator = startStudy('sweep', { ...problem, redis: server.url });
    await freezeAtWork(helper, server);
    await server.kill();
    helper.child.kill('SIGCONT');
    for (const { child, ended } of [helper, coordinator]) {
      child.kill('SIGINT');
      expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/aborted/) });
    }
  });

  it('refuses a worker of another version, and tells both sides', async () => {
    const { url } = await startRedis();
    const other = scratchPath('other');
    cpSync('dist', join(other, 'dist'), { recursive: true });
    symlinkSync(join(process.cwd(), 'node_modules'), join(other, 'node_modules'));
    writeFileSync(join(other, 'package.json'), '{ "version": "0.0.0", "type": "module" }');

    const log = noticeLog();
    const controller = new AbortController();
    const result = sweep({ ...small, redis: url, ...log, signal: controller.signal }).catch(
      (e) => e,
    );
    const stranger = startStudy(
      'worker',
      { redis: url, threads: 1 },
      pathToFileURL(`${other}/dist/`),
    );
    expect((await stranger.ended).stderr).toMatch(/this worker is refused: it is version 0\.0\.0/);
    await until(() => log.has(/No worker .* version 0\.0\.0.* is refused/));
    controller.abort();
    expect(await result).toMatchObject({ name: 'AbortError' });
  });

  it('gives back jobs that are not units of a search, and works on', async () => {
    const { url, client } = await startRedis();
    const queue = new Queue(VERSION, { connection: client, prefix: PREFIX });
    const pass = { problem: { n: 7, k: 1, w: 0 }, space: 'lp', size: 7, threshold: 0, tails: [] };
    const job = { version: VERSION, pass: { ...pass, isHunt: false }, seconds: 1 };
    await queue.add('search', { ...job, units: 'all' });
    await queue.add('search', { ...job, units: [[1, 0, [5, 5]]] });
    const log = noticeLog();
    startWorker(url, log);
    expect(await sweep({ ...small, redis: url })).toMatchObject(expectedSweep(small));
    expect(log.has(/the job is invalid: units/) && log.has(/not part of this search/)).toBe(true);
  });

  it('redoes a job whose result is invalid', async () => {
    const server = await startRedis();
    let answers = 0;
    startFaultyWorker(server, (result) => (answers++ % 7 ? result : { ...result, rest: null }));
    expect(await sweep({ ...small, redis: server.url })).toMatchObject(expectedSweep(small));
  });

  it('fails loudly if no valid result comes', async () => {
    const server = await startRedis();
    startFaultyWorker(server, (result) => ({ ...result, version: 'other' }));
    await expect(sweep({ ...small, redis: server.url })).rejects.toThrow(/failed a job 5 times/);
  });

  it('logs in, and lets no password reach an error, a notice or a file', async () => {
    const { url, port } = await startRedis('hunter/2');
    const log = noticeLog();
    const checkpoint = scratchPath('run');
    startWorker(url, log);
    const result = await sweep({ ...small, redis: url, checkpoint, ...log });
    expect(result.complete).toBe(true);
    const error = await sweep({ ...small, redis: `redis://:hunter3@127.0.0.1:${port}` }).catch(
      (e) => e,
    );
    expect(error.message).toMatch(/WRONGPASS/);
    const seen = [result, log.notices, error, readFileSync(checkpoint, 'utf8')];
    expect(inspect(seen, { depth: null, maxStringLength: null })).not.toMatch('hunter');
  });
});
