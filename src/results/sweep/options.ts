import { resolve } from 'node:path';
import { checkWritable } from '../../files/write.js';
import { checkLpForm, type LpForm } from '../../lp/order-lp.js';
import { InputError, requireNumber } from '../../model/errors.js';
import {
  targetDistance,
  type GeneralOptions,
  type GeneralProblem,
} from '../../model/general-problem.js';
import { solvableProblem } from '../../model/given-order.js';
import { checkOrder, type Order } from '../../model/order.js';
import type { RunControl } from '../../model/progress.js';
import { threadCount } from '../../runner/pool.js';
import { parseAddress } from '../../runner/queue/address.js';
import type { SearchSettings } from '../../runner/run-search.js';
import { Stopper } from '../../runner/stopper.js';

export interface SweepOptions extends GeneralOptions, RunControl {
  /** Needed unless `targets` is given. */
  readonly n?: number;
  /** Needed unless `speeds` is given. */
  readonly k?: number;
  readonly w?: number;
  /** Search in the plane, for the optimum itself. The default is the LP. */
  readonly exact?: boolean;
  /** The form of the LP in which HiGHS confirms the winning order. The default is 'compact'. */
  readonly lp?: LpForm;
  /** The default is one for each core. The result does not depend on it. */
  readonly threads?: number;
  /** In seconds. A search that it stops returns its best order so far, with `complete: false`. */
  readonly timeLimit?: number;
  /** A file in which the search is saved as it goes, and from which it resumes. */
  readonly checkpoint?: string;
  /** A file that gets a proof of the lower bound, once the search is complete. */
  readonly certificate?: string;
  /** The URL of a Redis server. Its workers then do the searching, in place of threads. */
  readonly redis?: string;
  /** An order to start from, such as the best one for a nearby weight. */
  readonly incumbent?: Order;
}

/** Checks every option before any work is done, and starts the clock. */
export function searchSettings(options: SweepOptions): SearchSettings {
  if (typeof options !== 'object' || options === null) {
    throw new InputError('the options are missing; give at least n and k');
  }
  const { exact, timeLimit, checkpoint, certificate, redis, incumbent, onProgress, signal } =
    options;
  const problem = solvableProblem(options);
  requireType('exact', exact, 'boolean');
  if (exact && options.lp !== undefined) {
    throw new InputError('lp and exact are both given; an exact search solves no LP, so give one');
  }
  checkLpForm(problem, options.lp);
  checkControl(options);
  checkPaths(checkpoint, certificate);
  if (certificate !== undefined && costsNothing(problem)) {
    throw new InputError(
      'certificate has nothing to prove: the agents begin on the one target, so the cost is 0',
    );
  }
  return {
    ...{ problem, checkpoint, onProgress, signal },
    redis: redis === undefined ? undefined : parseAddress(redis),
    space: exact ? 'plane' : 'lp',
    threads: threadCount(options.threads),
    stopper: new Stopper(
      requireNumber('timeLimit', timeLimit ?? Infinity, 0, Infinity),
      signal,
      options.stop,
    ),
    incumbent: incumbent === undefined ? undefined : checkedIncumbent(problem, incumbent),
  };
}

export function checkControl({ onProgress, signal, stop }: RunControl): void {
  requireType('onProgress', onProgress, 'function');
  for (const [name, value] of Object.entries({ signal, stop })) {
    if (value === undefined || value instanceof AbortSignal) continue;
    throw new InputError(`${name} is not an AbortSignal`);
  }
  signal?.throwIfAborted();
}

function costsNothing(problem: GeneralProblem): boolean {
  return problem.n === 1 && (!problem.start || targetDistance(problem, 0, 1) === 0);
}

function checkPaths(checkpoint: string | undefined, certificate: string | undefined): void {
  for (const [name, path] of Object.entries({ checkpoint, certificate })) {
    requireType(name, path, 'string');
    if (path !== undefined) checkWritable(name, path);
  }
  if (!checkpoint || !certificate) return;
  const shown = JSON.stringify(certificate);
  if (resolve(checkpoint) === resolve(certificate)) {
    throw new InputError(`certificate is ${shown}, and so is checkpoint; they must differ`);
  }
  if (resolve(`${checkpoint}.tree`) === resolve(certificate)) {
    throw new InputError(`certificate is ${shown}, where the checkpoint keeps its steps`);
  }
}

function checkedIncumbent(problem: GeneralProblem, incumbent: Order): Order {
  if (!Array.isArray(incumbent?.s) || !Array.isArray(incumbent.rho)) {
    throw new InputError('incumbent is not an order; it needs the arrays s and rho');
  }
  const order = { s: [...incumbent.s], rho: [...incumbent.rho] };
  try {
    checkOrder(problem, order);
  } catch (error) {
    throw new InputError(`incumbent: ${(error as Error).message}`, { cause: error });
  }
  return order;
}

function requireType(name: string, value: unknown, type: 'boolean' | 'string' | 'function'): void {
  if (value === undefined || typeof value === type) return;
  const found = value === null ? 'null' : `of type ${typeof value}`;
  throw new InputError(`${name} is ${found}; it must be a ${type}`);
}
