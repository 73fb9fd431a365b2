// The search's data as it is read from a checkpoint or a queue, where nothing is taken on trust.
import { z } from 'zod';
import { Arena } from '../geometry/arena.js';
import { OrderValuer } from '../geometry/forward-pass.js';
import type { GeneralProblem } from '../model/general-problem.js';
import { checkOrder } from '../model/order.js';
import { MAX_SERVANTS, MAX_VERTICES, type Space } from '../model/problem.js';
import { MAX_BOUND_VERTICES, TOLERANCE, type Leaf } from '../search/pass.js';

export const countSchema = z.int().min(0);

const pointSchema = z.tuple([z.number(), z.number()]);

const problemSchema = z
  .object({
    n: z.int().min(1).max(MAX_BOUND_VERTICES),
    k: z.int().min(1).max(MAX_SERVANTS),
    w: z.number().min(0).max(1),
    evacuate: z.int().min(1).optional(),
    speeds: z.array(z.number().positive()).optional(),
    start: pointSchema.optional(),
    targets: z.array(pointSchema).max(MAX_VERTICES).optional(),
  })
  .refine(({ k, w, evacuate = 1 }) => w === 0 || k + evacuate === 2, 'a weight needs k = 1')
  .refine(
    ({ n, k, evacuate = 1, speeds, targets }) =>
      evacuate <= k + 1 && (speeds?.length ?? k + 1) === k + 1 && (targets?.length ?? n) === n,
    'its parts disagree',
  );

export const passSchema = z.object({
  problem: problemSchema,
  space: z.enum(['lp', 'plane']),
  margin: z.number().min(0),
  enough: z.number(),
  lpLimit: z.number().optional(),
  replaces: z.boolean().optional(),
});

const turnSchema = z
  .object({
    witness: z.int().min(1),
    time: z.number().optional(),
    places: z.array(z.int()).min(1),
    shares: z.array(z.number().min(0)),
  })
  .refine(({ places, shares }) => places.length === shares.length, 'each place needs a share');

export const pathSchema = z.array(turnSchema).max(3 * MAX_BOUND_VERTICES);

export const unitSchema = z.object({ path: pathSchema, threshold: z.number() });

export const leafSchema = z.object({
  order: z.object({ s: z.array(z.int()), rho: z.array(z.int()) }),
  value: z.number(),
});

/** Throws unless this is an order of the problem, with its value. */
export function checkLeaf(problem: GeneralProblem, space: Space, { order, value }: Leaf): void {
  checkOrder(problem, order);
  const arena = new Arena(problem);
  if (Math.abs(new OrderValuer(arena, space).value(order) - value) > TOLERANCE * arena.scale) {
    throw new Error("the value is not the order's");
  }
}
