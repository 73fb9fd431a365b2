import { LP_AGREEMENT, solveOrderLp, type LpForm } from '../../lp/order-lp.js';
import { ComputationError } from '../../model/errors.js';
import type { Order } from '../../model/order.js';
import { runSearch, type SearchSettings } from '../../runner/run-search.js';
import type { Knowledge } from '../../search/plan.js';
import { bestTieInPlane } from '../../search/ties.js';
import type { SweepDocument, SweepResult } from './document.js';
import { searchSettings, type SweepOptions } from './options.js';

/** The least LP value over all orders or, with `exact`, the least planar value. */
export async function sweep(options: SweepOptions): Promise<SweepResult> {
  const settings = searchSettings(options);
  const known = await runSearch(settings);
  return {
    ...documentOf(settings, known),
    ...(settings.space === 'lp' && { orderLp: await confirmOnHighs(settings, known, options.lp) }),
    ...(await certify(options.certificate, settings, known)),
  };
}

/**
 * The LP sweep, and the tied minimiser that is best in the plane. If the time limit stops either
 * part, the sweep is incomplete and the order is the best so far.
 */
export async function sweepTies(
  options: SweepOptions,
): Promise<{ sweep: SweepResult; order: Order }> {
  const settings = { ...searchSettings(options), space: 'lp' as const };
  const known = await runSearch(settings);
  const { order, complete } = await compareTies(settings, known);
  return {
    sweep: {
      ...documentOf(settings, known, complete),
      ...(await certify(options.certificate, settings, known)),
    },
    order,
  };
}

async function confirmOnHighs(
  { problem }: SearchSettings,
  { order, value }: Knowledge,
  form?: LpForm,
): Promise<number> {
  const solution = await solveOrderLp(problem, order, { form });
  if (Math.abs(solution.value - value) <= LP_AGREEMENT) return solution.value;
  throw new ComputationError(
    `the search gives the LP value ${value} for s = ${order.s} and rho = ${order.rho}, ` +
      `but HiGHS gives ${solution.value}`,
  );
}

async function compareTies(
  { problem, stopper, onProgress }: SearchSettings,
  known: Knowledge,
): Promise<{ order: Order; complete: boolean }> {
  let { order } = known;
  const ties = bestTieInPlane(problem, known);
  while (known.pass === null && (await stopper.mayGoOn())) {
    const step = ties.next();
    if (step.done) return { order: step.value, complete: true };
    order = step.value.order;
    onProgress?.({ task: 'comparing the tied orders', fraction: Math.max(0, step.value.fraction) });
  }
  return { order, complete: false };
}

async function certify(
  path: string | undefined,
  { problem, space, stopper, onProgress }: SearchSettings,
  known: Knowledge,
): Promise<Pick<SweepResult, 'certificateWritten'>> {
  if (path === undefined) return {};
  const { writeCertificate } = await import('./certify.js');
  const write = (signal: AbortSignal): Promise<void> =>
    writeCertificate(path, problem, space, known, { onProgress, signal });
  try {
    if (known.pass === null && (await stopper.finishes(write))) return { certificateWritten: true };
  } catch (error) {
    if (!(error instanceof ComputationError)) throw error;
    // The search may have taken days: its result must not be lost with the file.
    const { value, order } = known;
    const found = `the search found ${value}, with s = ${order.s} and rho = ${order.rho}`;
    throw new ComputationError(`${error.message}; ${found}`, { cause: error });
  }
  const notice = `The time limit came first: no certificate was written to ${path}.`;
  onProgress?.({ task: 'writing the certificate', fraction: 0, notice });
  return { certificateWritten: false };
}

function documentOf(
  { problem, space }: SearchSettings,
  known: Knowledge,
  complete = known.pass === null,
): SweepDocument {
  const { order, value, nodes } = known;
  return {
    format: 'polyevac-sweep/1',
    ...problem,
    exact: space === 'plane',
    value,
    lower: complete ? Math.max(1, value) : null,
    s: order.s,
    rho: order.rho,
    complete,
    nodes,
  };
}
