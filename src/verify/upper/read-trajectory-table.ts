// A trajectory from a table with a row for each event.
import { quoted } from '../../input/numbers.js';
import { InputError } from '../../model/errors.js';
import { checkCountsFromOne } from '../../model/order.js';
import { makeProblem, MAX_SERVANTS, MAX_VERTICES } from '../../model/problem.js';
import { ZERO } from '../interval.js';
import { vertexBox } from '../plane.js';
import { exactPlace, middle, type Place } from './quantity.js';
import { readInteger } from './read-values.js';
import { word, type ColumnName, type Columns } from './table-columns.js';
import { agentNumber, CellValues, isCentre, isStarred, stated } from './table-values.js';
import { statedWeight, vertexNumber, type TableOptions } from './table-values.js';
import type { Entries, Entry } from './trajectory-entries.js';
import type { TrajectoryClaim } from './trajectory.js';
import { agentName, PROPOSAL_SLACK, type Claim } from './verdict.js';

const AGENTS = ['queen', 'servant'] as const;
const NUMERIC: readonly ColumnName[] = [
  'time',
  'cost',
  ...AGENTS.flatMap((agent) => [agent, `${agent}X`, `${agent}Y`, `${agent}Run`] as const),
];
/** The columns that are read. */
export const TRAJECTORY_COLUMNS: readonly ColumnName[] = [
  ...NUMERIC,
  ...(['event', 'agent', 'vertex', 'worst', 'n', 'k', 'w', 'upper', 'lower'] as const),
];

export function readTrajectoryTable(columns: Columns, options: TableOptions): TrajectoryClaim {
  const events = [...columns.table.rows.keys()];
  if (events.length > MAX_VERTICES) {
    throw new InputError(`the table has ${events.length} rows; the limit is ${MAX_VERTICES}`);
  }
  const shows = AGENTS.map((agent) => columns.has(agent) || columns.has(`${agent}X`));
  columns.require('time', 'Time, or t_i');
  if (!shows[0]) columns.require('queen', 'Queen at, or Q^(i)');

  const found = columns.cells('vertex').map((cell) => vertexNumber(cell) ?? wholeNumber(cell));
  checkCountsFromOne("the table's order", found);
  const orderFor = (n: number, k: number): { s: number[]; rho: number[] } => ({
    s: columns
      .cells('agent')
      .map((cell, j) => readInteger(`the agent of row ${j + 1}`, agentNumber(cell), 0, k)),
    rho: found.map((v, j) => readInteger(`the vertex of row ${j + 1}`, v, 1, n)),
  });
  const free = orderFor(MAX_VERTICES, MAX_SERVANTS);
  const weight = statedWeight(columns, options);
  if (weight === undefined && shows[1]) {
    throw new InputError("the table gives the Servant's places but not its weight; give --w");
  }
  const { n, k, w } = makeProblem({
    n: wholeNumber(stated(columns, 'n')) ?? Math.max(events.length, ...free.rho),
    k: wholeNumber(stated(columns, 'k')) ?? Math.max(1, ...free.s),
    w: weight,
  });
  const { s, rho } = orderFor(n, k);
  if (w > 0 && !shows[1]) columns.require('servant', `Servant at, since w is ${w}`);

  const values = new CellValues(columns, NUMERIC, options, n);
  const placeOf = (agent: number, j: number): Place | null => {
    if (!shows[agent]) return null;
    const name = AGENTS[agent];
    if (!columns.has(name)) {
      columns.require(`${name}Y`, `${name}_y`);
      return [values.one(`${name}X`, j), values.one(`${name}Y`, j)];
    }
    const cell = columns.cell(name, j);
    if (cell === '' && s[j] === agent) return null;
    if (isCentre(cell)) return exactPlace([ZERO, ZERO]);
    const v = vertexNumber(cell);
    if (v !== undefined) {
      const subject = `the vertex of ${agentName(agent)} in row ${j + 1}`;
      return exactPlace(vertexBox(n, readInteger(subject, v, 1, n)));
    }
    const [x, y, ...more] = values.all(name, j);
    if (y && more.length === 0) return [x, y];
    throw new InputError(
      `${columns.subject(name, j)}; it must be (x, y), a vertex such as V_3, or O`,
    );
  };

  const entries = events.map((j): Entries => ({
    distances: AGENTS.map((name, agent) =>
      shows[agent] ? entryOf(columns, values, `${name}Run`, j) : null,
    ),
    cost: entryOf(columns, values, 'cost', j),
    starred:
      isStarred(columns.cell('cost', j)) ||
      /^(?:true|yes|1|\*)$/.test(word(columns.cell('worst', j))),
  }));
  const claimed = options.upper ?? stated(columns, 'upper');
  return {
    ...{ n, k, w, s, rho, entries },
    times: events.map((j) => values.one('time', j)),
    positions: Array.from({ length: k + 1 }, (_, agent) => events.map((j) => placeOf(agent, j))),
    upper: claimed === undefined ? worstPrinted(columns, values, entries) : values.claim(claimed),
    slack: PROPOSAL_SLACK,
  };
}

/** No bound rests on these cells, so one that cannot be read is a fault and the check goes on. */
function entryOf(columns: Columns, values: CellValues, name: ColumnName, j: number): Entry {
  const cell = columns.cell(name, j);
  if (cell === '') return null;
  try {
    const [value, ...more] = values.of(cell);
    if (more.length > 0) throw new InputError('it is a point');
    return value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { unreadable: `is ${quoted(cell)}, which cannot be read (${error.message})` };
  }
}

/** The greatest starred cost or, with no stars, the greatest of a full column of costs. */
function worstPrinted(
  columns: Columns,
  values: CellValues,
  entries: readonly Entries[],
): Claim | null {
  const hasStars = entries.some(({ starred }) => starred);
  if (!hasStars && entries.some(({ cost }) => cost === null)) return null;
  const costs = entries.map(({ cost, starred }) =>
    starred === hasStars && cost && 'written' in cost ? middle(cost.written) : -Infinity,
  );
  const most = Math.max(...costs);
  return most > -Infinity ? values.claim(columns.cell('cost', costs.indexOf(most))) : null;
}

function wholeNumber<Text extends string | undefined>(text: Text): number | Text {
  return text !== undefined && /^\d+(?:\.0+)?$/.test(word(text)) ? Number(word(text)) : text;
}
