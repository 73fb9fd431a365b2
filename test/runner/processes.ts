import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { scratchPath } from './helpers.js';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export async function until(condition) {
  while (!(await condition())) await sleep(3);
}

/** A process that ends with the test at the latest. */
function start(command, args, options = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name].on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  const kill = () => (child.kill('SIGKILL'), ended);
  onTestFinished(kill);
  return { child, output, ended, kill };
}

/** Calls sweep or worker, as built in dist/, in a process of its own that can be killed. */
export function startStudy(name, options, dist = new URL('../../dist/', import.meta.url)) {
  const script = `
    const { ${name} } = await import('${new URL('index.js', dist)}');
    const onProgress = ({ notice }) => notice && console.error(notice);
    const stop = new AbortController();
    process.on('SIGINT', () => stop.abort());
    const options = { ...${JSON.stringify(options)}, onProgress, signal: stop.signal };
    // Nothing calls process.exit, so a handle left open shows as a process that never ends.
    await ${name}(options).then(JSON.stringify).then(console.log, (error) => console.error(error.message));`;
  return start(process.execPath, ['--input-type=module', '-e', script]);
}

/** A loopback port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A server that saves nothing, so that it restarts empty. */
export async function startRedis(password) {
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--appendonly', 'no'];
  if (password) args.push('--requirepass', password);
  const cwd = dirname(scratchPath('redis'));
  let server;
  const launch = async () => {
    server = start('redis-server', args, { cwd });
    await until(() => {
      if (server.child.exitCode !== null) throw new Error(server.output.stdout);
      return /ready to accept connections/i.test(server.output.stdout);
    });
  };
  await launch();
  const client = new Redis({ host: '127.0.0.1', port, password, maxRetriesPerRequest: null });
  client.on('error', () => {});
  onTestFinished(() => client.disconnect());
  const login = password ? `:${encodeURIComponent(password)}@` : '';
  return {
    url: `redis://${login}127.0.0.1:${port}`,
    port,
    client,
    launch,
    kill: () => server.kill(),
  };
}
