// The built command, and real signals.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { sweep, verify } from '../../src/index.js';
import { canRun, ENDLESS, MAIN, scratchFolder, start, startCommand, until } from '../processes.js';

const SWEEP = `sweep ${ENDLESS} --exact --threads 1 --checkpoint run.ckpt`;

function place() {
  const cwd = scratchFolder();
  const has = (name) => existsSync(join(cwd, name));
  return {
    cwd,
    has,
    list: () => readdirSync(cwd).sort(),
    json: (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8')),
    /** Sends the signal once the file is there, or else once the command has shown progress. */
    async interrupt(line, signal, file) {
      const { child, output, ended } = startCommand(line, { cwd });
      await until(() => child.exitCode !== null || (file ? has(file) : output.stderr));
      // As npx does, which passes on a Ctrl-C that the terminal has sent already.
      child.kill(signal);
      await sleep(20);
      child.kill(signal);
      return ended;
    },
  };
}

test('Ctrl-C during design keeps the best so far beside a whole result', async () => {
  const { cwd, interrupt, json, list } = place();
  writeFileSync(join(cwd, 'd.json'), '{ "complete": true }');
  const line = `design ${ENDLESS} --threads 1 --checkpoint run.ckpt --out d.json`;
  const { status, stderr } = await interrupt(line, 'SIGINT', 'run.ckpt');
  expect(stderr.split('\n').slice(-3)).toEqual([
    'The best so far is in d.incomplete.json; d.json is left as it was.',
    'polyevac: interrupted; the result is the best so far. The same command carries on from run.ckpt',
    '',
  ]);
  expect([status, json('d.json')]).toEqual([130, { complete: true }]);
  expect(list()).toEqual(['d.incomplete.json', 'd.json', 'run.ckpt']);
  expect(json('d.incomplete.json')).toMatchObject({ complete: false, lower: null, gap: null });
  expect(await verify(json('d.incomplete.json'))).toMatchObject({ valid: true });
});

test('SIGTERM during table prints the rows so far', async () => {
  const { interrupt } = place();
  const [, n, , k] = ENDLESS.split(' ');
  const line = `table --n 4,${n} --k ${k} --threads 1 --checkpoint runs --format json`;
  const { status, stdout, stderr } = await interrupt(line, 'SIGTERM', `runs/n${n}-k${k}-w0-plane`);
  expect([status, stderr]).toEqual([143, expect.stringMatching(/carries on from runs\n$/)]);
  expect(JSON.parse(stdout)).toMatchObject({
    complete: false,
    rows: [
      { n: 4, optimum: expect.any(Number) },
      { n: +n, optimum: null, lower: null, upper: expect.any(Number) },
    ],
  });
});

test('Ctrl-C during disk-design saves a proved strategy', async () => {
  const { interrupt, json } = place();
  const line = 'disk-design --k 2 --tries 10000 --out s.json';
  const { status, stderr } = await interrupt(line, 'SIGINT');
  expect([status, stderr]).toEqual([130, expect.stringMatching(/is in s.json.*--layout/s)]);
  expect(json('s.json').complete).toBe(false);
  expect(await verify(json('s.json'))).toMatchObject({ valid: true });
});

test('an echo that waits behind a long computation is no second Ctrl-C', async () => {
  const program = `import { listenForInterruption } from '${dirname(MAIN)}/signals.js';
    const interrupt = () => process.kill(process.pid, 'SIGINT');
    listenForInterruption().addEventListener('abort', () => setImmediate(() => {
      interrupt();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700);
      setTimeout(() => (console.log('saved'), interrupt()), 100);
    }));
    setTimeout(() => {}, 30_000);
    interrupt();`;
  expect(await start(process.execPath, ['--input-type=module', '-e', program]).ended).toMatchObject(
    {
      status: 130,
      stdout: 'saved\n',
      stderr: expect.stringContaining('without waiting'),
    },
  );
});

test('of two sweeps started together on one checkpoint, one is refused; kill -9 frees it', async () => {
  const { cwd, has, list } = place();
  const lines = [SWEEP, SWEEP.replace(' --exact', '')];
  const runs = lines.map((line) => startCommand(line, { cwd }));
  const loser = await Promise.race(runs.map(({ ended }, index) => ended.then(() => index)));
  expect(await runs[loser].ended).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^polyevac: --checkpoint is "run.ckpt"; another run is using it/),
  });
  await until(() => has('run.ckpt'));
  await runs[1 - loser].kill();
  expect(has('run.ckpt.lock')).toBe(true);
  const again = await startCommand(`${lines[1 - loser]} --time-limit 0`, { cwd }).ended;
  expect([again.status, list().filter((name) => name.endsWith('.lock'))]).toEqual([3, []]);
});

test('in the library, stop gives the best so far, and signal rejects with its reason', async () => {
  const [, n, , k] = ENDLESS.split(' ').map(Number);
  const run = (name) => {
    const controller = new AbortController();
    const onProgress = () => controller.abort('enough');
    return sweep({ n, k, exact: true, threads: 1, onProgress, [name]: controller.signal });
  };
  expect(await run('stop')).toMatchObject({ complete: false, lower: null });
  await expect(run('signal')).rejects.toBe('enough');
});

test('under nohup, SIGHUP changes nothing', async () => {
  const { cwd, has, json } = place();
  const line = `${SWEEP} --time-limit 1 --out r.json`.split(' ');
  const { child, ended } = start('nohup', [process.execPath, MAIN, ...line], { cwd });
  await until(() => has('run.ckpt'));
  child.kill('SIGHUP');
  const { status, stderr } = await ended;
  expect([status, stderr]).toEqual([3, expect.not.stringContaining('interrupted')]);
  expect(json('r.json').complete).toBe(false);
});

const hasScript = canRun('the test of a lost terminal', 'script', '-qc', 'true', '--version');

test.skipIf(!hasScript)('a lost terminal stops a run as Ctrl-C does', async () => {
  const { cwd, has, json, list } = place();
  // The shell outlives the hang-up, to record the status, and passes the signal on as shells do.
  const job = `"${process.execPath}" "${MAIN}" ${SWEEP} --time-limit 60 --out r.json & pid=$!
    trap 'kill -HUP $pid' HUP; wait $pid; wait $pid; echo $? >ended; mv ended status`;
  const env = { ...process.env, SHELL: '/bin/bash' };
  const terminal = start('script', ['-qc', job, 'screen'], { cwd, env });
  await until(() => has('run.ckpt'));
  await terminal.kill();
  await until(() => has('status'));
  expect([json('status'), json('r.json').complete]).toEqual([129, false]);
  expect(list()).toEqual(['r.json', 'run.ckpt', 'screen', 'status']);
});
