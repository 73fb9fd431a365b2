import { InputError, requireInteger } from './errors.js';
import { checkSize } from './frame.js';
import { makeGeneralProblem, type GeneralOptions, type GeneralProblem } from './general-problem.js';
import { checkOrder, type Order } from './order.js';
import { MAX_SERVANTS, MAX_VERTICES, type Problem } from './problem.js';

/** A problem and perhaps an order, as a caller gives them. */
export type Given = Partial<Problem & Order> & GeneralOptions;

/** A checked problem, of a size that can be solved. */
export function solvableProblem(given: Given): GeneralProblem {
  const problem = makeGeneralProblem(given);
  checkSize(problem);
  return problem;
}

/** An order with its problem, checked. n and k follow from the order where nothing else gives them. */
export function completeOrder(given: Given): GeneralProblem & Order {
  const [finders, vertices] = [requireList('s', given.s), requireList('rho', given.rho)];
  const fewest = given.targets ? 1 : 3;
  if (vertices.length < fewest || vertices.length > MAX_VERTICES) {
    throw new InputError(
      `rho has ${vertices.length} entries; it must have from ${fewest} to ${MAX_VERTICES}`,
    );
  }
  const servants = finders.reduce(
    (most, agent, j) =>
      Math.max(most, requireInteger(`entry ${j + 1} of s`, agent, 0, MAX_SERVANTS)),
    1,
  );
  const problem = solvableProblem({
    ...given,
    n: given.n ?? (given.targets ? undefined : vertices.length),
    k: given.k ?? (given.speeds ? undefined : servants),
  });
  const order = { s: [...finders], rho: [...vertices] };
  checkOrder(problem, order);
  return { ...problem, ...order };
}

/** The same, for options in which the order may be absent altogether. */
export function givenOrder(options: Given): (GeneralProblem & Order) | undefined {
  return options.s === undefined && options.rho === undefined ? undefined : completeOrder(options);
}

function requireList(name: string, value: readonly number[] | undefined): readonly number[] {
  if (Array.isArray(value)) return value;
  const fault =
    value === undefined ? 'missing; an order needs s and rho' : 'not an array of numbers';
  throw new InputError(`${name} is ${fault}`);
}
