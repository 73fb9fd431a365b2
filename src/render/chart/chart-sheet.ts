import type { Room, Sheet } from '../sheet.js';
import { layOutChart } from './chart-layout.js';
import { chartPgfplots } from './chart-pgfplots.js';
import { chartSvg } from './chart-svg.js';
import type { Chart } from './chart.js';

export function chartSheet(chart: Chart, room: Room): Sheet {
  const layout = layOutChart(chart, room);
  return { bounds: layout.bounds, svg: () => chartSvg(layout), tikz: () => chartPgfplots(layout) };
}
