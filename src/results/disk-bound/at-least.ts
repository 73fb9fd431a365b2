// Shows a given lower bound for the disk. That needs no optimum, only a polygon with no order below it.
import { join } from 'node:path';
import { ComputationError, InputError, requireNumber } from '../../model/errors.js';
import { diskLowerBound, makeProblem, type Problem } from '../../model/problem.js';
import { runSearch, type Certify } from '../../runner/run-search.js';
import { CERTIFICATE_MARGIN, MAX_BOUND_VERTICES } from '../../search/pass.js';
import { MAX_DISK_SERVANTS } from '../disk-strategy/options.js';
import { diskRecordFor } from '../disk-strategy/records.js';
import { makeFolder } from '../shared/batch.js';
import { valuesOf } from '../shared/grid.js';
import { searchSettings } from '../sweep/options.js';
import type { DiskRow } from './document.js';
import type { DiskOptions } from './options.js';

/**
 * The n-gon's bound falls short of the disk's optimum by about 2 / n, and by up to 4 / n with many
 * Servants. A polygon twice too large costs a third more time, and one too small a second search.
 */
const SHORTFALL = 4;
const SMALLEST = 32;

export interface Shown {
  readonly row: DiskRow;
  /** The proved cost of the strategy that was designed to choose the polygon, if none is stored. */
  readonly upper: number | null;
}

export async function showAtLeast(options: DiskOptions): Promise<Shown> {
  const { k, w, bound } = checkQuestion(options);
  const { checkpoint: folder, certificate, onProgress } = options;
  const { threads, timeLimit, redis, signal, stop } = options;
  const control = { threads, timeLimit, redis, signal, stop, onProgress, certificate };
  const common = searchSettings({ n: 3, k, w, exact: true, ...control });
  const { upper, isStored } = await provedUpperBound(k, w, signal);
  if (bound > upper) {
    throw new InputError(
      `atLeast (--at-least) is ${bound}; a strategy is proved to cost at most ${upper}`,
    );
  }
  if (folder !== undefined) makeFolder('checkpoint', folder);

  const wanted = SMALLEST * Math.ceil(SHORTFALL / (upper - bound) / SMALLEST);
  for (let n = Math.min(wanted, MAX_BOUND_VERTICES); ; n = Math.min(2 * n, MAX_BOUND_VERTICES)) {
    const problem = { n, k, w };
    const polygonLower = polygonBoundFor(problem, bound);
    const settings = {
      ...common,
      problem,
      above: polygonLower + CERTIFICATE_MARGIN,
      checkpoint: folder && join(folder, `n${n}-k${k}-w${w}-at-least-${bound}`),
      onProgress:
        onProgress && ((progress) => onProgress({ ...progress, task: `searching the ${n}-gon` })),
    } satisfies typeof common;
    const certify: Certify = async ({ best }, steps) => {
      const { writeCertificate } = await import('../sweep/certify.js');
      if (best === null) await writeCertificate(certificate!, settings, polygonLower, steps);
    };
    const result = await runSearch(settings, certificate ? certify : undefined);
    const { best, nodes } = result;
    const complete = certificate ? result.hasAllSteps : result.complete;
    if (best === null || !complete) {
      const bounds = complete
        ? { lower: diskLowerBound(problem, polygonLower), polygonLower }
        : { lower: null, polygonLower: null };
      return {
        row: { ...problem, ...bounds, s: [], rho: [], nodes },
        upper: isStored ? null : upper,
      };
    }
    if (n === MAX_BOUND_VERTICES) {
      throw new ComputationError(
        `cannot show ${bound}: even the ${n}-gon gives at most ${diskLowerBound(problem, best.value)}`,
      );
    }
  }
}

/** Rounded up to seven decimals, by more than any rounding can take from the disk's bound. */
function polygonBoundFor(problem: Problem, bound: number): number {
  return Math.max(0, Math.ceil((bound - diskLowerBound(problem, 0) + 1e-12) * 1e7) / 1e7);
}

function checkQuestion(options: DiskOptions): { k: number; w: number; bound: number } {
  const bound = requireNumber('atLeast', options.atLeast, 0, 100);
  if (options.n !== undefined || options.lp) {
    throw new InputError(
      `${options.lp ? 'lp' : 'n'} cannot go with atLeast (--at-least), which chooses its own polygon and uses the plane`,
    );
  }
  if (options.k === undefined && options.w === undefined) {
    throw new InputError('k is missing; atLeast (--at-least) needs one number of Servants');
  }
  const [k, w] = (['k', 'w'] as const).map((name) => {
    const values = valuesOf(name, options[name] ?? (name === 'k' ? 1 : 0));
    if (values.length === 1) return values[0];
    throw new InputError(`${name} has ${values.length} values; atLeast (--at-least) takes one`);
  });
  return { ...makeProblem({ n: 3, k, w }), bound };
}

/** Further Servants can stay idle, so a strategy for fewer is one for all. */
async function provedUpperBound(
  servants: number,
  w: number,
  signal?: AbortSignal,
): Promise<{ upper: number; isStored: boolean }> {
  const k = Math.min(servants, MAX_DISK_SERVANTS);
  const stored = diskRecordFor({ k, w });
  if (stored) return { upper: stored.upper, isStored: true };
  const { diskDesign } = await import('../disk-strategy/compute.js');
  return { upper: (await diskDesign({ k, w, tries: 0, signal })).upper, isStored: false };
}
