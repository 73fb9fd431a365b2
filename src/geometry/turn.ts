/**
 * Directions are compared by "turn": a stand-in for the angle that needs no trigonometry. It grows
 * with the angle, and opposite directions differ by exactly HALF_TURN.
 */
export const FULL_TURN = 4;
export const HALF_TURN = 2;

export function turnOf(x: number, y: number): number {
  const size = Math.abs(x) + Math.abs(y);
  if (size === 0) return 0;
  return y >= 0 ? 1 - x / size : 3 + x / size;
}

/** How far counter-clockwise `to` lies from `from`, from 0 to FULL_TURN. */
export function turnBetween(from: number, to: number): number {
  const difference = to - from;
  return difference - 4 * Math.floor(difference / 4);
}
