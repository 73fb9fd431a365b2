import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { ENDLESS, scratchFolder, startCommand, until } from '../processes.js';

const [, n, , k] = ENDLESS.split(' ');

async function running(line, isReady, cwd = scratchFolder()) {
  const run = startCommand(`${line} --threads 1`, { cwd });
  const list = () => readdirSync(cwd).sort();
  await until(() => run.child.exitCode !== null || isReady(list()));
  return { ...run, list, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

const hasCheckpoint = (names) => names.includes('run.ckpt');

it.each(['SIGINT', 'SIGTERM', 'SIGXCPU', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'])(
  '%s stops a sweep with its best so far',
  async (signal) => {
    const line = `sweep ${ENDLESS} --exact --checkpoint run.ckpt --out r.json`;
    const { child, ended, list, read } = await running(line, hasCheckpoint);
    child.kill(signal);
    const { status, stderr } = await ended;
    expect(status).toBe(128 + constants.signals[signal]);
    expect(stderr).toMatch(
      /^(\[.*\n)*The best so far is in r.json.\n.*carries on from run.ckpt\n$/,
    );
    expect([list(), JSON.parse(read('r.json')).complete]).toEqual([['r.json', 'run.ckpt'], false]);
  },
);

it.each([
  `design ${ENDLESS} --from-lb`,
  `disk --n 6,${n} --k ${k}`,
  'disk --k 4 --at-least 3.1035',
  'curve --n 11,12 --w 0:1:0.0001',
])('Ctrl-C gives the best so far of %s', async (line) => {
  const run = await running(`${line} --format json`, () => true);
  await until(() => run.output.stderr);
  run.child.kill('SIGINT');
  const { status, stdout, stderr } = await run.ended;
  expect([status, JSON.parse(stdout).complete]).toEqual([130, false]);
  expect(stderr).toMatch(/best so far. A search is saved only with --checkpoint/);
});

it.each([`embed ${ENDLESS} --points queen --out r.json`, 'report --out r'])(
  'Ctrl-C just stops %s',
  async (line) => {
    const run = await running(line, () => true);
    await until(() => run.output.stderr);
    run.child.kill('SIGINT');
    const { status, stderr } = await run.ended;
    expect([status, run.list()]).toEqual([130, []]);
    expect(stderr).toMatch(/\npolyevac: interrupted\n$/);
  },
);

it('SIGQUIT exits at once, and leaves no lock', async () => {
  const { child, ended, list } = await running(
    `sweep ${ENDLESS} --checkpoint run.ckpt`,
    hasCheckpoint,
  );
  child.kill('SIGQUIT');
  expect([(await ended).status, list()]).toEqual([131, ['run.ckpt']]);
});

it('a second Ctrl-C ends the wait for a pipe that nobody reads', async () => {
  const cwd = scratchFolder();
  spawnSync('mkfifo', [join(cwd, 'pipe')]);
  const line = `sweep ${ENDLESS} --checkpoint run.ckpt --out pipe`;
  const { child, ended } = await running(line, hasCheckpoint, cwd);
  child.kill('SIGINT');
  await sleep(3000);
  child.kill('SIGINT');
  const { status, stderr } = await ended;
  expect(status).toBe(130);
  expect(stderr).toMatch('without waiting');
});

it.each(['SIGINT', 'SIGQUIT', 'SIGKILL'])('%s keeps the old certificate', async (signal) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'proof'), 'old');
  const line = `sweep ${ENDLESS} --exact --checkpoint run.ckpt --certificate proof --format json`;
  const { child, ended, read } = await running(line, hasCheckpoint, cwd);
  child.kill(signal);
  const { stdout } = await ended;
  expect(read('proof')).toBe('old');
  if (signal === 'SIGINT') expect(JSON.parse(stdout).certificateWritten).toBe(false);
});
