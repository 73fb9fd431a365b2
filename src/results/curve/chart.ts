import type { Chart } from '../../render/chart/chart.js';
import { DASHES } from '../../render/drawing/style.js';
import { boundsPanels } from '../shared/bounds-panels.js';
import type { CurveDocument } from './document.js';

export function curveChart({ rows, changes, orderFrom }: CurveDocument): Chart {
  const columns = [...new Set(rows.map(({ n }) => n))].map((n) => {
    const rules = {
      name: 'the best order changes',
      at: changes.filter((change) => change.n === n).map(({ w }) => w),
      pen: { colour: 'grey', width: 0.5, dash: DASHES.dotted } as const,
    };
    const own = rows.filter((row) => row.n === n);
    const panels = boundsPanels(own, 'w', orderFrom === 'given');
    return { title: `$n = ${n}$`, panels: panels.map((panel) => ({ ...panel, rules })) };
  });
  return { title: 'Bounds for weighted search of a polygon', xLabel: 'weight $w$', columns };
}
