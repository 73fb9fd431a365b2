import { InputError, requireInteger } from '../../model/errors.js';
import { formatFor } from '../../model/general-problem.js';
import { makeTeam, type Team } from '../../model/team.js';
import { MAX_DISK_SERVANTS } from '../disk-strategy/options.js';
import { diskRecordFor } from '../disk-strategy/records.js';
import { Batch, searchEffort } from '../shared/batch.js';
import { byKThenN, defaultServants, problemGrid, span, valuesOf } from '../shared/grid.js';
import type { DiskRow, DiskDocument } from './document.js';
import type { DiskOptions } from './options.js';
import { diskBoundFrom, polygonFor } from './polygon.js';
import { PUBLISHED_POLYGONS, publishedDiskLower } from './published-lower.js';
import { diskSummaries } from './summary.js';

const DESIGN_EFFORT = 10;
const SOME_STEPS = 10;

/** Lower bounds for the unit disk from polygons, beside the other bounds that are known. */
export async function disk(options: DiskOptions = {}): Promise<DiskDocument> {
  if (options.atLeast !== undefined) return diskAtLeast(options);
  if (options.certificate !== undefined) {
    throw new InputError(
      'certificate needs atLeast (--at-least); for one polygon, give it to sweep',
    );
  }
  const { w = 0, evacuate, speeds, lp = false, design = 'some', signal } = options;
  const { n = valuesOf('w', w).length > 1 ? PUBLISHED_POLYGONS : span(6, 20) } = options;
  if (typeof lp !== 'boolean')
    throw new InputError(`lp is ${JSON.stringify(lp)}; it must be true or false`);
  const grid = problemGrid({ n, k: options.k ?? servantsFor(options), w });
  const teamOf = ({ k, w }: Team): Team => makeTeam({ k, w, evacuate, speeds });
  const teams = grid.filter((one) => one.n === grid[0].n).map(teamOf);
  const problems = grid.map((one) => polygonFor(teamOf(one), one.n));
  const toDesign = teamsToDesign(teams, design);
  const effort = problems.reduce((sum, problem) => sum + searchEffort(problem), 0);
  const batch = new Batch('bounding the disk', effort + toDesign.length * DESIGN_EFFORT, options);

  const rows: DiskRow[] = [];
  for (const problem of problems) {
    if (!batch.hasTime()) break;
    const previous = rows.at(-1);
    const incumbent = previous?.n === problem.n && previous.k === problem.k ? previous : undefined;
    const { lower, s, rho } = await batch.sweep(problem, lp ? 'lp' : 'plane', incumbent);
    const diskLower = lower === null ? null : diskBoundFrom(problem, lower);
    rows.push({ ...problem, lower: diskLower, polygonLower: lower, s, rho });
  }

  const credits = new Map<Team, number | null>();
  for (const team of teams) {
    if (team.w > 0 && !batch.hasTimeToFinish()) continue;
    credits.set(team, await publishedDiskLower(team, lp ? rows : [], options));
    await batch.advance(0);
  }

  const uppers = new Map<Team, number>();
  for (const team of toDesign) {
    if (!batch.hasTime()) break;
    const { diskDesign } = await import('../disk-strategy/compute.js');
    uppers.set(team, (await diskDesign({ ...team, tries: 0, signal })).upper);
    await batch.advance(DESIGN_EFFORT);
  }

  return {
    format: formatFor('disk', teams.at(-1)!),
    lowerKind: lp ? 'lp' : 'optimum',
    complete: batch.complete,
    rows: rows.sort(byKThenN),
    summary: diskSummaries(
      teams.map((team) => ({
        team,
        upper: uppers.get(team) ?? null,
        publishedLower: credits.get(team) ?? null,
      })),
      rows,
    ),
  };
}

async function diskAtLeast(options: DiskOptions): Promise<DiskDocument> {
  const { showAtLeast } = await import('./at-least.js');
  const { team, row, upper } = await showAtLeast(options);
  const publishedLower = await publishedDiskLower(team, [], options);
  return {
    format: formatFor('disk', team),
    lowerKind: 'bound',
    atLeast: options.atLeast,
    complete: row.lower !== null,
    rows: [row],
    summary: diskSummaries([{ team, upper, publishedLower }], [row]),
  };
}

function servantsFor({ w = 0, evacuate, speeds }: DiskOptions): number[] {
  if (speeds !== undefined) return [makeTeam({ speeds }).k];
  const fewest = Number.isInteger(evacuate) ? Number(evacuate) - 1 : 1;
  const enough = defaultServants(w).filter((k) => k >= fewest);
  return enough.length > 0 ? enough : [fewest];
}

function teamsToDesign(teams: Team[], design: DiskOptions['design']): Team[] {
  switch (design) {
    case 'none':
      return [];
    case 'all':
      for (const { k } of teams) requireInteger('k', k, 1, MAX_DISK_SERVANTS);
      return teams;
    case 'some': {
      const last = teams.length - 1;
      const spread = span(0, SOME_STEPS).map((i) => teams[Math.round((i * last) / SOME_STEPS)]);
      return [...new Set(spread)].filter(
        (team) => team.k === 1 && (team.w > 0 || team.speeds) && !diskRecordFor(team),
      );
    }
    default:
      throw new InputError(`design is ${JSON.stringify(design)}; it must be all, some or none`);
  }
}
