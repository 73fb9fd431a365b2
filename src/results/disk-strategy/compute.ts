import { setImmediate } from 'node:timers/promises';
import { ComputationError, requireInteger, requireNumber } from '../../model/errors.js';
import { makeProblem } from '../../model/problem.js';
import type { RunControl } from '../../model/progress.js';
import { seededRandom } from '../../model/random.js';
import { LayoutSearch } from '../../strategy/layout-search.js';
import { formatLayout, parseLayout, type Layout } from '../../strategy/layout.js';
import { SampledPass } from '../../strategy/sampled-pass.js';
import { basicLayouts, layoutOfOrder, startsFor } from '../../strategy/seeds.js';
import { strategyOf } from '../../strategy/strategy.js';
import { verify } from '../verdict/compute.js';
import type { DiskDesignDocument } from './document.js';
import { DEFAULT_TRIES, MAX_DISK_SERVANTS, MAX_TRIES, type DiskDesignOptions } from './options.js';
import { checkedTurns, provedShortForm } from './short.js';

/** The time between samples when the paths are drawn. The cost between them is under 1e-6 more. */
const FINAL_STEP = 0.002;
/** How often the search lets a signal or a progress bar have its turn, in milliseconds. */
const PAUSE_EVERY = 50;

/** A strategy for the unit disk, with the upper bound that `verify` proves for it. */
export async function diskDesign(options: DiskDesignOptions): Promise<DiskDesignDocument> {
  const began = performance.now();
  const k = requireInteger('k', options?.k, 1, MAX_DISK_SERVANTS);
  const { onProgress, signal, stop } = options;
  const { w } = makeProblem({ n: 3, k, w: options.w });
  const seed = requireInteger('seed', options.seed ?? 1, 0, 2 ** 31 - 1);
  const timeLimit = requireNumber('timeLimit', options.timeLimit ?? Infinity, 0, Infinity);
  const given = options.layout === undefined ? null : parseLayout(options.layout, k);
  const tries = requireInteger('tries', options.tries ?? (given ? 0 : DEFAULT_TRIES), 0, MAX_TRIES);
  const turns = checkedTurns(options);
  signal?.throwIfAborted();

  const search = new LayoutSearch({ k, w }, seed);
  const basic = basicLayouts(k, w);
  const seeds = given ? startsFor(given, basic, seededRandom(seed)) : basic;
  const timeLeft = (): number =>
    stop?.aborted ? 0 : Math.max(0, timeLimit - (performance.now() - began) / 1000);
  if (!given && tries > 0)
    seeds.push(...(await polygonLayouts({ k, w }, timeLeft, { signal, stop })));
  let complete = true;
  let paused = -Infinity;
  for (const fraction of search.run(seeds, tries)) {
    complete = timeLeft() > 0;
    if (!complete) break;
    if (performance.now() - paused < PAUSE_EVERY) continue;
    onProgress?.({ task: 'searching layouts', fraction });
    await setImmediate();
    signal?.throwIfAborted();
    paused = performance.now();
  }

  const { layout, sampled } = finish({ k, w }, search.best.layout, search.best.value);
  const strategy = strategyOf({ k, w }, layout, sampled, FINAL_STEP);
  const { upper, reason } = await verify(strategy, { onProgress, signal });
  if (upper === null || reason !== null) {
    throw new ComputationError(`the strategy for ${formatLayout(layout, 6)} failed: ${reason}`);
  }
  return {
    format: 'polyevac-disk-design/1',
    ...{ k, w, upper, sampled },
    layout: formatLayout(layout),
    lengths: layout.map(({ length }) => length),
    ...{ seed, layoutsTried: search.shapesTried, complete },
    paths: strategy.paths,
    short: await provedShortForm(strategy, { turns, onProgress, signal }),
  };
}

/** The shapes of the optimal orders of polygons, as large as the search solves in a moment. */
async function polygonLayouts(
  { k, w }: { k: number; w: number },
  timeLeft: () => number,
  control: RunControl,
): Promise<Layout[]> {
  const { sweep } = await import('../sweep/compute.js');
  const layouts: Layout[] = [];
  for (const n of k <= 2 ? [21, 24] : k <= 4 ? [19, 21] : [17]) {
    const order = await sweep({
      n,
      k,
      w,
      exact: true,
      threads: 1,
      timeLimit: timeLeft(),
      ...control,
    });
    layouts.push(layoutOfOrder(order));
  }
  return layouts;
}

/** Drops the waits that gain nothing, and finds the cost at the final step. */
function finish(
  problem: { k: number; w: number },
  layout: Layout,
  value: number,
): { layout: Layout; sampled: number } {
  const pass = new SampledPass(problem);
  const sampled = pass.value(layout, FINAL_STEP, 2e-8, value);
  for (const [a, arc] of layout.entries()) {
    const prompt = layout.with(a, { ...arc, wait: 0 });
    if (arc.wait > 0 && pass.forcedCost(prompt, sampled, FINAL_STEP) <= sampled) layout = prompt;
  }
  return { layout, sampled };
}
