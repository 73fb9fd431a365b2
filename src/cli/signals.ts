import { closeSync } from 'node:fs';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { complain } from './terminal.js';

/** In milliseconds. Slurm kills a job 30 s after its SIGTERM. */
const GRACE = 20_000;
/** npx and timeout pass a signal on to a process that has already had it. That is no second one. */
const ECHO = 500;

/** What a person sends, and may send again to insist. */
const REQUESTS = ['SIGINT', 'SIGTERM'] as const;
/** What batch systems and ulimit -t send before they kill, some of them once a second. */
const WARNINGS = ['SIGXCPU', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'] as const;

/**
 * Returns a signal that the first interruption aborts, which also sets the exit status. A second
 * one, or the end of the grace, exits. Exiting removes unfinished files and locks.
 */
export function listenForInterruption(): AbortSignal {
  const controller = new AbortController();
  let mayInsist = false;
  const leave = (name: NodeJS.Signals): never => {
    complain('interrupted, without waiting to save anything more');
    process.exit(statusOf(name));
  };
  const interrupt = (name: NodeJS.Signals): void => {
    if (controller.signal.aborted) return;
    // An echo can wait behind a long computation. It is delivered after timers, and before immediates.
    setTimeout(() => setImmediate(() => (mayInsist = true)), ECHO).unref();
    process.exitCode = statusOf(name);
    controller.abort();
    setTimeout(leave, GRACE, name).unref();
  };
  const request = (name: NodeJS.Signals): void => (mayInsist ? leave(name) : interrupt(name));

  for (const name of REQUESTS) process.on(name, request);
  for (const name of WARNINGS) process.on(name, interrupt);
  process.on('SIGQUIT', leave);
  // Node undoes what nohup does to this signal. But nohup also takes the terminal away.
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  // Only GNU's nohup does so for standard input too.
  const isAttached = terminals.some((descriptor) => descriptor > 0 || process.platform === 'linux');
  process.on('SIGHUP', (name) => isAttached && interrupt(name));
  process.on('exit', () => closeLost(terminals));
  return controller.signal;
}

/** As it exits, Node restores the modes of its terminals, and dumps core if one is gone. */
function closeLost(terminals: readonly number[]): void {
  for (const descriptor of terminals) if (!isatty(descriptor)) closeSync(descriptor);
}

function statusOf(name: NodeJS.Signals): number {
  return 128 + constants.signals[name];
}
