import type { Layout } from './layout.js';
import type { SampledPass } from './sampled-pass.js';

/** A smaller delay is only rounding. */
const LEAST_DELAY = 1e-9;

/**
 * Writes into a layout's waits how long the exits hold each agent back at cost y. A shorter wait
 * changes nothing there, so tuning would have no slope to follow towards a longer one.
 */
export function withWaits(pass: SampledPass, layout: Layout, y: number, step: number): Layout {
  const earliest = new Map<number, number>();
  const delays = layout.map(() => 0);
  pass.forcedCost(layout, y, step, (_, walkers) => {
    for (const { finished, searching, tour, start } of walkers) {
      if (finished) continue;
      if (searching) delays[tour.index] = start - (earliest.get(tour.index) ?? start);
      else earliest.set(tour.index, start);
    }
  });
  return layout.map((arc, a) =>
    delays[a] > LEAST_DELAY ? { ...arc, wait: arc.wait + delays[a] } : arc,
  );
}
