// Where only one of a gap's two neighbours can reach its middle, that one must search all that the
// other cannot. A witness at that limit saves the halvings that lead there.
import type { Candidate } from './candidates.js';
import type { NodeTest } from './node-test.js';
import type { Routes } from './routes.js';

const HALVINGS = 3;

/** For a candidate that only `owner` can take: the farthest target that still seems to be its. */
export function pushedTarget(
  routes: Routes,
  test: NodeTest,
  { target, after, before }: Candidate,
  owner: number,
  threshold: number,
): number {
  const { finder, arena } = routes;
  const rivals = [after, before].filter((end) => finder[end] !== owner);
  if (rivals.length !== 1 || finder[rivals[0]] < 0) return target;
  // Until the arcs have taken shape, too many others could step in.
  if (routes.witnesses < 2 * arena.agents) return target;
  let [owned, reached] = [target, rivals[0]];
  for (let i = 0; i < HALVINGS && Math.abs(reached - owned) > 1; i++) {
    const middle = (owned + reached) >> 1;
    if (extendsTo(routes, test, rivals[0], middle, threshold)) reached = middle;
    else owned = middle;
  }
  return owned;
}

function extendsTo(routes: Routes, test: NodeTest, end: number, v: number, cost: number): boolean {
  const before = routes.previous[end];
  const isAlone = before > routes.arena.n && routes.next[end] === 0;
  const nearer = routes.detour(v, end) < routes.detour(v, before) ? end : before;
  return (isAlone ? [end, before] : [nearer]).some((place) => {
    routes.insert(v, place);
    const passes = test.passes(cost);
    routes.remove(v);
    return passes;
  });
}
