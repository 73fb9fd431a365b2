import { targetOf, type GeneralProblem } from '../model/general-problem.js';
import { exitDelay } from '../model/team.js';

/** Below this weight, an agent's distance changes no cost by more than rounding does. */
const LEAST_WEIGHT = 1e-14;

/** A problem as flat numbers, for the inner loops. Targets count from 1, and `start` is point 0. */
export class Arena {
  readonly n: number;
  readonly agents: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly speeds: Float64Array;
  /** 1 / c_i for each agent whose distance counts. Those are the tracked ones, and come first. */
  readonly stretch: Float64Array;
  readonly hasStart: boolean;
  /** No two points are further apart, and agents gain nothing outside their convex hull. */
  readonly diameter: number;
  /** What it costs to be half a diameter from the exit. Tolerances are relative to it. */
  readonly scale: number;

  constructor(problem: GeneralProblem) {
    const { n, k, w, evacuate = 1, speeds, start, targets } = problem;
    this.n = n;
    this.agents = k + 1;
    this.hasStart = start !== undefined;
    const points = Array.from({ length: n + 1 }, (_, v) =>
      v === 0 ? (start ?? targetOf(problem, 1)) : targetOf(problem, v),
    );
    // Far from the origin, small differences would be lost in rounding.
    const [originX, originY] = targets?.[0] ?? [0, 0];
    this.x = Float64Array.from(points, ([x]) => x - originX);
    this.y = Float64Array.from(points, ([, y]) => y - originY);
    this.speeds = Float64Array.from({ length: k + 1 }, (_, agent) => speeds?.[agent] ?? 1);
    this.stretch = Float64Array.from(
      w > LEAST_WEIGHT ? [1 + w, (1 + w) / w] : new Array<number>(evacuate).fill(1),
    );
    let diameter = targets ? 0 : 2;
    for (let u = 0; u <= (targets ? n : 0); u++) {
      for (let v = u + 1; v <= n; v++) diameter = Math.max(diameter, this.distance(u, v));
    }
    this.diameter = diameter;
    this.scale = exitDelay(problem, () => diameter / 2) || 1;
  }

  distance(u: number, v: number): number {
    const dx = this.x[u] - this.x[v];
    const dy = this.y[u] - this.y[v];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The time that an agent needs from u to v. From point 0 it is none, if starts are free. */
  travel(agent: number, u: number, v: number): number {
    return u === 0 && !this.hasStart ? 0 : this.distance(u, v) / this.speeds[agent];
  }
}
