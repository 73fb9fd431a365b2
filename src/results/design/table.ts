import { distance, vertex } from '../../model/polygon.js';
import { eventCosts, isWorstCase } from '../../model/trajectory.js';
import {
  DEFAULT_DIGITS,
  formatGap,
  formatLower,
  formatNearest,
  formatUpper,
} from '../../render/numbers.js';
import {
  agentSymbol,
  formula,
  lengthSymbol,
  phrase,
  placeSymbol,
  problemName,
  problemPhrase,
  STAR,
  subscripted,
} from '../../render/symbols.js';
import type { Cell, Table } from '../../render/table.js';
import type { DesignDocument } from './document.js';
import { designFootnote, designNotes, solverLog } from './notes.js';
import type { DrawnDesign } from './scene.js';

type Bounds = Pick<DesignDocument, 'lower' | 'gap' | 'complete'> & {
  readonly upper: number | null;
};

/** The trajectory, an event to a row, with the bounds beneath it. */
export function designTable(design: DesignDocument, digits: number = DEFAULT_DIGITS): Table {
  const { n, k, w, upper } = design;
  return {
    title: problemPhrase(design),
    name: `design-${problemName(design)}`,
    ...eventsTable(design, digits),
    notes: designNotes(design, digits),
    footnote: designFootnote(design, digits),
    log: [solverLog(design.solver)],
    facts: { n, k, w, u: formatUpper(upper, digits) },
  };
}

/** `upper` is the greatest cost, and the events that reach it are starred. */
export function eventsTable(
  design: DrawnDesign & { readonly upper: number },
  digits: number,
): Pick<Table, 'columns' | 'rows'> {
  const { n, s, rho, times, positions, upper } = design;
  const agents = countedAgents(design);
  // Two places leave no room for the distances, which follow from them.
  const withDistances = agents.length === 1;
  const headers: Cell[] = [
    formula('i'),
    'Agent',
    'Vertex',
    subscripted('t', 'i'),
    ...agents.flatMap((agent) => {
      const [name, letter] = agent === 0 ? ['Queen', 'Q'] : ['Servant', 'S'];
      const place = `${letter}^{(i)}`;
      const toExit = formula('To exit', `d(${place}, \\mathrm{exit})`);
      return [formula(`${name} at`, place), ...(withDistances ? [toExit] : [])];
    }),
    'Cost',
  ];
  const rows = eventCosts(design, design, design).map((cost, j) => [
    String(j + 1),
    agentSymbol(s[j]),
    subscripted('V', rho[j]),
    lengthSymbol(n, times[j], digits),
    ...agents.flatMap((agent) => [
      placeSymbol(n, positions[agent][j], digits),
      ...(withDistances
        ? [lengthSymbol(n, distance(positions[agent][j], vertex(n, rho[j])), digits)]
        : []),
    ]),
    isWorstCase(cost, upper)
      ? phrase(formatUpper(upper, digits), STAR)
      : lengthSymbol(n, cost, digits),
  ]);
  return {
    columns: headers.map((header, index) => ({ header, align: index === 0 ? 'right' : 'left' })),
    rows,
  };
}

/** The same for programs to read: numbers for symbols, and the bounds on every row. */
export function designDataTable(
  design: DrawnDesign & Bounds,
  digits: number = DEFAULT_DIGITS,
): Table {
  const { n, k, w, s, rho, times, positions, upper, lower, gap, complete } = design;
  const agents = countedAgents(design);
  const headers = [
    ...['i', 'agent', 'vertex', 'time'],
    ...agents.flatMap((agent) =>
      ['x', 'y', 'distance'].map((part) => `${agent === 0 ? 'queen' : 'servant'}_${part}`),
    ),
    ...['cost', 'worst', 'n', 'k', 'w', 'upper', 'lower', 'gap', 'complete'],
  ];
  const costs = eventCosts(design, design, design);
  const worst = Math.max(...costs);
  const rows = costs.map((cost, j) => [
    ...[j + 1, s[j], rho[j]].map(String),
    formatNearest(times[j], digits),
    ...agents
      .map((agent) => positions[agent][j])
      .flatMap((place) => [...place, distance(place, vertex(n, rho[j]))])
      .map((value) => formatNearest(value, digits)),
    isWorstCase(cost, worst) ? formatUpper(worst, digits) : formatNearest(cost, digits),
    ...[isWorstCase(cost, worst), n, k, w].map(String),
    upper === null ? '' : formatUpper(upper, digits),
    lower === null ? '' : formatLower(lower, digits),
    gap === null ? '' : formatGap(gap, digits),
    String(complete),
  ]);
  return { columns: headers.map((header) => ({ header })), rows };
}

/** The agents whose distance to the exit is part of the cost. */
function countedAgents({ w }: DrawnDesign): number[] {
  return w > 0 ? [0, 1] : [0];
}
