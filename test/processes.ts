import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));

/** Whether this machine can run the command. If not, it says which tests are skipped. */
export function canRun(tests, command, ...args) {
  if (spawnSync(command, args).status === 0) return true;
  process.stderr.write(`Skipping ${tests}: "${[command, ...args].join(' ')}" fails here.\n`);
  return false;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'polyevac-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchPath(name) {
  return join(scratchFolder(), name);
}

/** Returns the condition's first true value. */
export async function until(condition) {
  for (;;) {
    const value = await condition();
    if (value) return value;
    await sleep(5);
  }
}

/** A process that ends with the test at the latest. */
export function start(command, args, options = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name]?.on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  const kill = () => (child.kill('SIGKILL'), ended);
  onTestFinished(kill);
  return { child, output, ended, kill };
}

/** The built command. `line` is split at its spaces. */
export function startCommand(line, options) {
  return start(process.execPath, [MAIN, ...line.split(' ')], options);
}

/** A loopback port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** No machine finishes this search. */
export const ENDLESS = '--n 64 --k 16';
