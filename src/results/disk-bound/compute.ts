import { InputError, requireInteger } from '../../model/errors.js';
import { diskLowerBound, type Problem } from '../../model/problem.js';
import { MAX_DISK_SERVANTS } from '../disk-strategy/options.js';
import { diskRecords } from '../disk-strategy/records.js';
import { Batch, searchEffort } from '../shared/batch.js';
import { byKThenN, defaultServants, problemGrid, span, valuesOf } from '../shared/grid.js';
import type { DiskRow, DiskDocument } from './document.js';
import type { DiskOptions } from './options.js';
import { PUBLISHED_POLYGONS, publishedWeightedLower } from './published-lower.js';
import { diskSummaries } from './summary.js';

type Setting = Pick<Problem, 'k' | 'w'>;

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
  const { w = 0, k = defaultServants(w), lp = false, design = 'some', signal } = options;
  const { n = valuesOf('w', w).length > 1 ? PUBLISHED_POLYGONS : span(6, 20) } = options;
  if (typeof lp !== 'boolean')
    throw new InputError(`lp is ${JSON.stringify(lp)}; it must be true or false`);
  const problems = problemGrid({ n, k, w });
  const settings = problems.filter((one) => one.n === problems[0].n).map(({ k, w }) => ({ k, w }));
  const toDesign = settingsToDesign(settings, design);
  const effort = problems.reduce((sum, problem) => sum + searchEffort(problem), 0);
  const batch = new Batch('bounding the disk', effort + toDesign.length * DESIGN_EFFORT, options);

  const rows: DiskRow[] = [];
  for (const problem of problems) {
    if (!batch.hasTime()) break;
    const previous = rows.at(-1);
    const incumbent = previous?.n === problem.n && previous.k === problem.k ? previous : undefined;
    const { lower, s, rho } = await batch.sweep(problem, lp ? 'lp' : 'plane', incumbent);
    const diskLower = lower === null ? null : diskLowerBound(problem, lower);
    rows.push({ ...problem, lower: diskLower, polygonLower: lower, s, rho });
  }

  const credits = new Map<Setting, number>();
  for (const setting of settings.filter(({ w }) => w > 0)) {
    if (!batch.hasTimeToFinish()) break;
    credits.set(setting, await publishedWeightedLower(setting.w, lp ? rows : [], options));
    await batch.advance(0);
  }

  const uppers = new Map<Setting, number>();
  for (const setting of toDesign) {
    if (!batch.hasTime()) break;
    const { diskDesign } = await import('../disk-strategy/compute.js');
    uppers.set(setting, (await diskDesign({ ...setting, tries: 0, signal })).upper);
    await batch.advance(DESIGN_EFFORT);
  }

  return {
    format: 'polyevac-disk/1',
    lowerKind: lp ? 'lp' : 'optimum',
    complete: batch.complete,
    rows: rows.sort(byKThenN),
    summary: diskSummaries(
      settings.map((setting) => ({
        ...setting,
        upper: uppers.get(setting) ?? null,
        weightedLower: credits.get(setting) ?? null,
      })),
      rows,
    ),
  };
}

async function diskAtLeast(options: DiskOptions): Promise<DiskDocument> {
  const { showAtLeast } = await import('./at-least.js');
  const { row, upper } = await showAtLeast(options);
  const { k, w } = row;
  const weightedLower = w > 0 ? await publishedWeightedLower(w, [], options) : null;
  return {
    format: 'polyevac-disk/1',
    lowerKind: 'bound',
    complete: row.lower !== null,
    rows: [row],
    summary: diskSummaries([{ k, w, upper, weightedLower }], [row]),
  };
}

function settingsToDesign(settings: Setting[], design: DiskOptions['design']): Setting[] {
  switch (design) {
    case 'none':
      return [];
    case 'all':
      for (const { k } of settings) requireInteger('k', k, 1, MAX_DISK_SERVANTS);
      return settings;
    case 'some': {
      const stored = new Set(diskRecords().map(({ w }) => w));
      const last = settings.length - 1;
      const spread = span(0, SOME_STEPS).map((i) => settings[Math.round((i * last) / SOME_STEPS)]);
      return [...new Set(spread)].filter(({ w }) => w > 0 && !stored.has(w));
    }
    default:
      throw new InputError(`design is ${JSON.stringify(design)}; it must be all, some or none`);
  }
}
