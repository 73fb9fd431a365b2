import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileFault } from '../../files/fault.js';
import { replaceFile } from '../../files/write.js';
import { InputError, requireNumber } from '../../model/errors.js';
import { formatFor, generalParts, type GeneralProblem } from '../../model/general-problem.js';
import type { Order } from '../../model/order.js';
import type { Space } from '../../model/problem.js';
import type { RunControl } from '../../model/progress.js';
import type { Trajectory } from '../../model/trajectory.js';
import { renderJson } from '../../render/json.js';
import { variantName } from '../../render/problem.js';
import { sweep } from '../sweep/compute.js';
import type { SweepDocument } from '../sweep/document.js';

/** Options of every study that searches many problems. */
export interface BatchOptions extends RunControl {
  readonly threads?: number;
  /** In seconds, for all the problems together. */
  readonly timeLimit?: number;
  /** A folder that gets a checkpoint for each search, so that a second run resumes them all. */
  readonly checkpoint?: string;
  readonly redis?: string;
}

/** In milliseconds. */
const GRACE = 3000;

/** The work of a search beside that of one run of Ipopt. It only paces the progress bar. */
export function searchEffort({ n, k }: GeneralProblem): number {
  return 0.1 + (n / 12) ** 2 * Math.min(k, 4);
}

/** Many computations under one time limit and one progress bar. */
export class Batch {
  private limit: number;
  private done = 0;
  /** False once the time limit has cut a search short, or kept one from starting. */
  complete = true;

  constructor(
    private readonly task: string,
    private readonly totalEffort: number,
    private readonly options: BatchOptions,
    /** A folder that gets a certificate for each search, and each trajectory. */
    private readonly proofs?: string,
  ) {
    const seconds = requireNumber('timeLimit', options.timeLimit ?? Infinity, 0, Infinity);
    this.limit = performance.now() + 1000 * seconds;
    options.signal?.throwIfAborted();
    if (options.checkpoint !== undefined) makeFolder('checkpoint', options.checkpoint);
    if (proofs !== undefined) makeFolder('certificate', proofs);
  }

  /** A stop brings the limit forward to the moment at which it is first seen. */
  private get deadline(): number {
    if (this.options.stop?.aborted) this.limit = Math.min(this.limit, performance.now());
    return this.limit;
  }

  /** Ask before starting on a problem: the answer "no" makes the batch incomplete. */
  hasTime(): boolean {
    if (this.done > 0 && this.deadline <= performance.now()) this.complete = false;
    return this.complete;
  }

  /** The same, before quick work that turns finished searches into rows: it gets a little longer. */
  hasTimeToFinish(): boolean {
    const inTime = performance.now() < this.deadline + GRACE;
    this.complete &&= inTime;
    return inTime;
  }

  async sweep(problem: GeneralProblem, space: Space, incumbent?: Order): Promise<SweepDocument> {
    const { n, k, w } = problem;
    const { threads, redis, signal, stop, checkpoint: folder } = this.options;
    const effort = searchEffort(problem);
    const secondsLeft = Math.max(0, this.deadline - performance.now()) / 1000;
    const result = await sweep({
      ...{ n, k, w, ...generalParts(problem), threads, redis, signal, stop },
      exact: space === 'plane',
      incumbent: incumbent && { s: incumbent.s, rho: incumbent.rho },
      timeLimit: Number.isFinite(secondsLeft) ? secondsLeft : undefined,
      checkpoint:
        folder === undefined
          ? undefined
          : join(folder, `n${n}-k${k}-w${w}${variantName(problem)}-${space}`),
      certificate: this.proofPath(problem, `${space === 'lp' ? 'lp' : 'optimum'}.cert`),
      onProgress: ({ fraction, notice }) => this.report(fraction * effort, notice),
    });
    if (!result.complete || result.certificateWritten === false) this.complete = false;
    await this.advance(effort);
    return result;
  }

  /** Saves the proof of an upper bound beside the certificates, if there is a folder for them. */
  keepTrajectory(proof: GeneralProblem & Order & Trajectory & { readonly upper: number }): void {
    const path = this.proofPath(proof, 'upper.json');
    // A stopped run's trajectory must not take the place of a whole run's.
    const isStopped = !this.complete || this.options.stop?.aborted;
    if (!path || (isStopped && existsSync(path))) return;
    replaceFile(path, renderJson({ format: formatFor('trajectory', proof), ...proof }));
  }

  private proofPath(problem: GeneralProblem, ending: string): string | undefined {
    const { n, k, w } = problem;
    return (
      this.proofs &&
      join(this.proofs, `n${n}-k${k}${w > 0 ? `-w${w}` : ''}${variantName(problem)}-${ending}`)
    );
  }

  /** Counts work as done, and lets a pending signal have its turn. */
  async advance(effort: number): Promise<void> {
    this.done += effort;
    this.report(0);
    await setImmediate();
    this.options.signal?.throwIfAborted();
  }

  private report(inHand: number, notice?: string): void {
    const fraction = Math.min(1, (this.done + inHand) / this.totalEffort);
    this.options.onProgress?.({ task: this.task, fraction, notice });
  }
}

export function makeFolder(name: string, path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new InputError(
      `${name} is ${JSON.stringify(path)}; it must be a folder here: ${fileFault(error)}`,
    );
  }
}
