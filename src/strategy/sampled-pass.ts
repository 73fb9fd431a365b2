import { agentWeights } from '../model/problem.js';
import { CIRCLE, type Layout } from './layout.js';
import { Walker } from './walker.js';

/** Changes this close in time are taken together. */
const SIMULTANEOUS = 1e-13;

/** The forward pass on the disk, with the exits sampled at time steps (docs/disk-strategies.md). */
export class SampledPass {
  private readonly walkers: Walker[];
  private readonly weighted: Walker[];

  constructor(problem: { readonly k: number; readonly w: number }) {
    this.walkers = agentWeights(problem).map((weight, agent) => new Walker(agent, weight));
    this.weighted = this.walkers.filter(({ weight }) => weight > 0);
  }

  /**
   * The worst cost that is forced on agents who try to keep every cost within y. It is at most y if
   * they succeed. `observe` sees them at each sample, before and after arcs begin and end.
   */
  forcedCost(
    layout: Layout,
    y: number,
    step: number,
    observe?: (t: number, walkers: readonly Walker[]) => void,
  ): number {
    const { walkers, weighted } = this;
    const bounds = [0];
    for (const { length } of layout) bounds.push(bounds[bounds.length - 1] + length);
    for (const walker of walkers) walker.reset(layout, bounds);

    let worst = 0;
    let t = 0;
    // Nobody reaches the circle before time 1.
    for (let next = 1, ticks = 0; next < Infinity;) {
      for (const agent of weighted) {
        if (agent.searching) worst = Math.max(worst, this.costOnArc(agent, t, next));
        else agent.region.grow(next - t);
      }
      t = next;
      for (const walker of walkers) {
        if (!walker.searching && walker.nextChange(t) <= t + SIMULTANEOUS) walker.beginArc(t);
      }
      for (const agent of weighted) {
        if (!agent.searching) worst = Math.max(worst, this.cutRegion(agent, t, y));
      }
      observe?.(t, walkers);

      next = Infinity;
      for (const walker of walkers) {
        if (walker.searching && walker.nextChange(t) <= t + SIMULTANEOUS) walker.endArc(t);
        next = Math.min(next, walker.nextChange(t));
      }
      while (1 + ticks * step <= t) ticks++;
      if (next < Infinity) next = Math.min(next, 1 + ticks * step);
    }
    return worst;
  }

  /** A cost that the layout can keep to, within `precision` of the least; at most `above` if it can. */
  value(layout: Layout, step: number, precision: number, above = Infinity): number {
    // A pass that fails still shows a cost that can be kept to, and one that succeeds a cost to try.
    let high = above < Infinity ? above : this.forcedCost(layout, 1, step);
    let low = this.forcedCost(layout, high, step);
    if (low > high) [low, high] = [high, low];
    while (high - low > precision) {
      const y = (low + high) / 2;
      const forced = this.forcedCost(layout, y, step);
      if (forced <= y) [low, high] = [Math.max(low, forced), y];
      else [low, high] = [y, Math.min(high, forced)];
    }
    return high;
  }

  /** Keeps a free agent near enough to each exit being passed. Returns the worst cost it must pay. */
  private cutRegion({ region, weight }: Walker, t: number, y: number): number {
    let worst = 0;
    for (const finder of this.walkers) {
      if (!finder.searching) continue;
      const angle = finder.angleAt(t);
      const exitX = Math.cos(angle);
      const exitY = Math.sin(angle);
      worst = Math.max(worst, t + weight * region.distanceTo(exitX, exitY));
      // Agents gain nothing outside the disk, and within it no exit is further than 2.
      if (y - t < 2 * weight) region.cut(exitX, exitY, Math.max(0, y - t) / weight);
    }
    return worst;
  }

  /** The worst cost from t0 to t1 of an agent that is on an arc: exact, not sampled. */
  private costOnArc(agent: Walker, t0: number, t1: number): number {
    let worst = t1;
    for (const finder of this.walkers) {
      if (!finder.searching || finder === agent) continue;
      // The cost t + 2c sin(gap/2) never falls faster than a closing gap makes it. It peaks where
      // c cos(gap/2) = 1/2, if the agents walk towards each other and the gap gets there.
      const signed = agent.tour.direction * (finder.angleAt(t0) - agent.angleAt(t0));
      const gap = signed - CIRCLE * Math.floor(signed / CIRCLE);
      const closing = finder.tour.direction === agent.tour.direction ? 0 : 2;
      const peak = t0 + (gap - 2 * Math.acos(Math.min(1, 0.5 / agent.weight))) / 2;
      const inner = closing > 0 && peak > t0 && peak < t1 ? peak : t0;
      for (const t of [inner, t1]) {
        const chord = 2 * Math.abs(Math.sin((gap - closing * (t - t0)) / 2));
        worst = Math.max(worst, t + agent.weight * chord);
      }
    }
    return worst;
  }
}
