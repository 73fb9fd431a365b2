// The one inequality that uses the plane (docs/theory.md: the lemma on chains).
import { POINT_ERROR } from './grid.js';

/** At this time, a path of speed at most 1 is within this radius of this point. */
export interface Anchor {
  readonly point: readonly bigint[];
  readonly time: number;
  readonly radius: number;
}

/** Whether the vectors, one for each leg between two anchors, show that there is no such path. */
export function pullsApart(anchors: readonly Anchor[], vectors: readonly bigint[][]): boolean {
  let excess = 0n;
  let [beforeX, beforeY] = [0n, 0n];
  for (const [i, { point, time, radius }] of anchors.entries()) {
    const next = anchors.at(i + 1);
    const [x, y] = next ? vectors[i] : [0n, 0n];
    excess -= BigInt(radius + POINT_ERROR) * length(x - beforeX, y - beforeY);
    if (next) {
      excess += x * (next.point[0] - point[0]) + y * (next.point[1] - point[1]);
      excess -= BigInt(Math.abs(next.time - time)) * length(x, y);
    }
    [beforeX, beforeY] = [x, y];
  }
  return excess > 0n;
}

/** At least the length. The floating-point guess affects only the speed. */
function length(x: bigint, y: bigint): bigint {
  const square = x * x + y * y;
  let root = BigInt(Math.ceil(Math.sqrt(Number(square))));
  while (root * root < square) root++;
  return root;
}
