import { orderValue } from '../../geometry/forward-pass.js';
import { lpMetric, type LpMetric } from '../../lp/metric.js';
import { solveOrderLp } from '../../lp/order-lp.js';
import { InputError } from '../../model/errors.js';
import { generalParts } from '../../model/general-problem.js';
import { givenOrder } from '../../model/given-order.js';
import type { Order } from '../../model/order.js';
import { makeProblem, type Problem } from '../../model/problem.js';
import type { RunControl } from '../../model/progress.js';
import type { EmbedDocument } from './document.js';
import { embedMetric, MAX_METRIC_POINTS } from './metric.js';
import type { EmbedOptions } from './options.js';

/** Points closer than this are one point: the LP's times are no more accurate. */
const SAME_POINT = 1e-8;

/** Rebuilds an order's LP metric, and tells how far it is from fitting the plane. */
export async function embed(options: EmbedOptions): Promise<EmbedDocument> {
  const { points = 'all', threads, onProgress, signal } = options;
  if (points !== 'all' && points !== 'queen') {
    throw new InputError(`points is ${JSON.stringify(points)}; it must be "all" or "queen"`);
  }
  for (const part of Object.keys(generalParts(options as object))) {
    throw new InputError(
      `${part} is given, but embed takes only the paper's problems on a polygon`,
    );
  }
  const given = givenOrder(options);
  const problem = makeProblem(given ?? options);
  const agents = points === 'queen' ? 1 : problem.k + 1;
  if (agents * problem.n > MAX_METRIC_POINTS) {
    throw new InputError(
      `(k + 1)n is ${agents * problem.n}; embed takes at most ${MAX_METRIC_POINTS} points, ` +
        "or else the Queen's alone (--points queen)",
    );
  }

  const { s, rho } = given ?? (await lpMinimiser({ ...problem, threads, onProgress, signal }));
  const solution = await solveOrderLp(problem, { s, rho });
  const metric = distinctPoints(lpMetric(problem, { s, rho }, solution, agents));
  return {
    format: 'polyevac-embed/1',
    ...problem,
    s,
    rho,
    points,
    orderLp: solution.value,
    orderOptimum: orderValue(problem, { s, rho }, 'plane'),
    times: solution.times,
    ...metric,
    ...(await embedMetric(metric.distances, { onProgress, signal })),
  };
}

async function lpMinimiser(options: Problem & RunControl & { threads?: number }): Promise<Order> {
  const { sweepTies } = await import('../sweep/compute.js');
  return (await sweepTies(options)).order;
}

function distinctPoints({
  labels,
  distances,
}: LpMetric): Pick<EmbedDocument, 'labels' | 'distances'> {
  const names = new Map<number, string[]>();
  labels.forEach((label, point) => {
    const twin = [...names.keys()].find((other) => distances[point][other] < SAME_POINT);
    if (twin === undefined) names.set(point, [label]);
    else names.get(twin)!.push(label);
  });
  const kept = [...names.keys()];
  return {
    labels: [...names.values()],
    distances: kept.map((a) => kept.map((b) => distances[a][b])),
  };
}
