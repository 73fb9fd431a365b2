import { InputError } from '../model/errors.js';
import { completeOrder } from '../model/given-order.js';
import type { Order } from '../model/order.js';
import { makeProblem, type Problem } from '../model/problem.js';

export interface OrderFlagValues extends Partial<Problem>, Partial<Order> {
  readonly config?: string;
}

/** The order of --s and --rho, or of --config, if any. --n, --k and --w override the file's. */
export async function givenOrder(flags: OrderFlagValues): Promise<(Problem & Order) | undefined> {
  const { s, rho, n, k, w, config } = flags;
  if (config !== undefined) {
    if (s || rho) {
      throw new InputError(
        `--config and ${s ? '--s' : '--rho'} both give an order; use one of them`,
      );
    }
    const { readConfig } = await import('../input/config.js');
    const saved = readConfig(config);
    if (n !== undefined && n !== saved.n) {
      throw new InputError(`--n is ${n}, but the order in ${config} has ${saved.n} vertices`);
    }
    const needed = Math.max(...saved.s);
    if (k !== undefined && k < needed) {
      throw new InputError(`--k is ${k}, but the order in ${config} needs ${needed} Servants`);
    }
    return completeOrder({ ...saved, k: k ?? saved.k, w: w ?? saved.w });
  }
  if (s && rho) return completeOrder({ s, rho, n, k, w });
  if (s || rho)
    throw new InputError(`${s ? '--rho' : '--s'} is missing; an order needs --s and --rho`);
  return undefined;
}

/** For a command that takes an order, and otherwise searches the problem of --n and --k for one. */
export async function orderOrProblem(flags: OrderFlagValues): Promise<Problem & Partial<Order>> {
  const order = await givenOrder(flags);
  if (order) return order;
  const missing = (['n', 'k'] as const).find((key) => flags[key] === undefined);
  if (!missing) return makeProblem(flags);
  throw new InputError(`--${missing} is missing; give --n and --k, or --s and --rho, or --config`);
}
