import type { Order } from '../../model/order.js';
import type { Problem } from '../../model/problem.js';
import type { RunControl } from '../../model/progress.js';

export interface EmbedOptions extends Partial<Problem>, Partial<Order>, RunControl {
  /** 'queen' keeps the vertices and the Queen's places alone. The default is 'all'. */
  readonly points?: 'all' | 'queen';
  /** For the LP sweep, which picks the order when s and rho are left out. */
  readonly threads?: number;
}
