import { roundTicks } from '../../render/chart/axis.js';
import type { Chart } from '../../render/chart/chart.js';
import { formatWeight } from '../../render/numbers.js';
import { placesName } from '../../render/problem.js';
import { boundsPanels } from '../shared/bounds-panels.js';
import type { BoundsRow } from '../shared/bounds-row.js';
import type { TableDocument } from './document.js';

export function tableChart({ rows }: TableDocument): Chart {
  const [{ n, k, targets }] = rows;
  // One set of targets has no n to run along.
  if (targets && rows.some((row) => row.k !== k)) {
    const columns = [{ panels: boundsPanels(rows, 'k', false) }];
    const xTicks = roundTicks([k, rows[rows.length - 1].k], 9, 1);
    const title = `Bounds for ${placesName({ n, targets })}`;
    return { title, xLabel: 'Servants $k$', xTicks, columns };
  }
  const titleOf = ({ k, w }: BoundsRow): string =>
    w > 0 ? `$k = ${k}$, $w = ${formatWeight(w)}$` : `$k = ${k}$`;
  const columns = [...new Set(rows.map(titleOf))].map((title) => {
    const own = rows.filter((row) => titleOf(row) === title);
    return { title, panels: boundsPanels(own, 'n', false) };
  });
  return { title: 'Bounds for the evacuation of polygons', xLabel: 'vertices $n$', columns };
}
