// The built command, on disks that are really full.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { canRun, MAIN, scratchFolder, start } from '../processes.js';

/** Runs a script in which `polyevac` is the built command, in a new folder. */
async function shell(script, launcher = []) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'm'));
  const prelude = `polyevac() { "${process.execPath}" "${MAIN}" "$@"; }`;
  const [command, ...args] = [...launcher, 'bash', '-c', `${prelude}\n${script}`];
  const result = await start(command, args, { cwd }).ended;
  return { ...result, cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

const UNSHARE = ['unshare', '-rm'];
const canMount = canRun(
  'the test of a full disk',
  ...UNSHARE,
  'mount',
  '-t',
  'tmpfs',
  'none',
  'test',
);

test.skipIf(!canMount)(
  'a full disk keeps the old file, and the new result is printed',
  async () => {
    const { status, stdout, stderr, read, cwd } = await shell(
      `mount -t tmpfs -o size=8k none m
    echo old >m/d.json
    polyevac design --n 30 --k 1 --threads 1 --starts 1 --out m/d.json --figure d.svg
    status=$?; cp -r m kept; exit $status`,
      UNSHARE,
    );
    expect(stderr).toMatch(
      /^polyevac: cannot write m\/d.json: no space left on device; the result is on standard output\n$/m,
    );
    expect([status, read('kept/d.json'), readdirSync(join(cwd, 'kept'))]).toEqual([
      1,
      'old\n',
      ['d.json'],
    ]);
    expect(JSON.parse(stdout)).toMatchObject({ n: 30, complete: true });
    expect(read('d.svg')).toMatch(/<\/svg>\s*$/);
  },
);

test.each(['design --n 12 --k 1 --threads 1 --starts 1 --format json', 'design --help'])(
  'standard output that is cut short is an error: %s',
  async (line) => {
    const { status, stderr } = await shell(`ulimit -f 1; polyevac ${line} >out`);
    expect(stderr).toMatch(/^polyevac: cannot write to standard output: file too large\n$/m);
    expect(status).toBe(1);
  },
);
