import { costsAlong, searchedArcs } from '../../model/disk-motion.js';
import type { DiskStrategy } from '../../model/disk-strategy.js';
import type { Point } from '../../model/polygon.js';
import type { Chart, Series } from '../../render/chart/chart.js';
import { DASHES, PENS, type Pen } from '../../render/drawing/style.js';
import { formatProvedUpper } from '../../render/numbers.js';

export type BoundedStrategy = DiskStrategy & { readonly upper: number };

/** The upper panel shows the costs within this of the bound, where the balancing is done. */
const CLOSE_UP = 0.02;
const BOUND_PEN: Pen = { name: 'bound', colour: 'black', width: 0.5, dash: DASHES.dashed };

/** The cost against the exit's angle. */
export function strategyChart(strategy: BoundedStrategy): Chart {
  const { k, upper } = strategy;
  const curves = (step: number): Series[] =>
    searchedArcs(strategy).map((arc) => ({
      name: `found by ${arc.agent === 0 ? 'the Queen' : k > 1 ? 'a Servant' : 'the Servant'}`,
      pen: arc.agent === 0 ? PENS.queen : PENS.servant,
      points: costsAlong(strategy, arc, step).map(({ degrees, cost }) => [degrees, cost]),
    }));
  const bound: Series = {
    name: `proved bound ${formatProvedUpper(upper)}`,
    pen: BOUND_PEN,
    points: [0, 360].map((degrees) => [degrees, upper]),
  };
  const closeUp = curves(0.004).map((series) => ({
    ...series,
    points: above(series.points, upper - CLOSE_UP),
  }));
  return {
    title: 'The cost of a strategy for the disk against the angle of the exit',
    xLabel: 'angle of the exit, in degrees',
    xRange: [0, 360],
    xTicks: [0, 60, 120, 180, 240, 300, 360].map((value) => ({ value, text: String(value) })),
    columns: [
      {
        panels: [
          { yLabel: 'cost, close up', height: 70, series: [...closeUp, bound] },
          { yLabel: 'cost', height: 130, series: [...curves(0.02), bound] },
        ],
      },
    ],
  };
}

/** The parts of a curve above a level, each carried on to where it crosses that level. */
function above(points: readonly Point[], level: number): Point[] {
  return points.flatMap(([x, y], i): Point[] => {
    const [x0, y0] = points[i - 1] ?? [x, y];
    if (y0 > level === y > level) return y > level ? [[x, y]] : [];
    const crossing: Point = [x0 + ((x - x0) * (level - y0)) / (y - y0), level];
    return [crossing, [x, y > level ? y : NaN]];
  });
}
