import type { Order } from '../model/order.js';
import { chord } from '../model/polygon.js';
import { agentWeights, type Problem } from '../model/problem.js';
import { term, type LinearProgram } from './linear-program.js';
import { scheduleProgram } from './schedule.js';

/** The LP in the times and the cost alone. It equals the full form (docs/reference/solvers.md). */
export function compactProgram(problem: Problem, { s, rho }: Order): LinearProgram {
  const { n } = problem;
  const program = scheduleProgram(n);
  const y = program.objectiveColumn;

  // t_1 ≤ … ≤ t_n ≤ y, for y is the column after t_n.
  for (let j = 0; j < n; j++) program.addRow([term(j + 1, 1), term(j, -1)], 0);

  // r_ij + (t_l − t_j) + r_il ≥ |V_j − V_l|, where r_ij is 0 for the finder, or else (y − t_j)/c_i.
  agentWeights(problem).forEach((c, agent) => {
    for (let l = 1; l < n; l++) {
      const awayAtL = Number(s[l] !== agent);
      if (c === 0 && awayAtL) continue;
      for (let j = 0; j < l; j++) {
        const awayAtJ = Number(s[j] !== agent);
        if (c === 0 && awayAtJ) continue;
        // Multiplying through by c_i keeps the coefficients small when w is near 0.
        const scale = awayAtJ || awayAtL ? c : 1;
        program.addRow(
          [term(y, awayAtJ + awayAtL), term(j, -scale - awayAtJ), term(l, scale - awayAtL)],
          scale * chord(n, rho[j], rho[l]),
        );
      }
    }
  });
  return program;
}
