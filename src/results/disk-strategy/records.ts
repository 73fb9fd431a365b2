import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagedPath } from '../../files/packaged.js';
import { isPaperProblem } from '../../model/general-problem.js';
import { isSameTeam, type Team } from '../../model/team.js';
import type { DiskDesignDocument } from './document.js';

/** A stored strategy. Its `upper` was proved when it was saved, and the tests prove it again. */
export interface DiskRecord extends DiskDesignDocument {
  /** The command that designed it. */
  readonly command: string;
}

/**
 * The best strategies found so far. Show them as stored, not as computed. Priority and weighted
 * search come first, by k and then w, and then those with `evacuate` or `speeds`.
 */
export function diskRecords(): DiskRecord[] {
  const folder = packagedPath('records/disk');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name): DiskRecord => JSON.parse(readFileSync(join(folder, name), 'utf8')))
    .sort((a, b) => rank(a) - rank(b) || a.k - b.k || a.w - b.w || fastest(a) - fastest(b));
}

export function diskRecordFor(problem: Team): DiskRecord | undefined {
  return diskRecords().find((record) => isSameTeam(record, problem));
}

function rank(problem: Team): number {
  return isPaperProblem(problem) ? 0 : problem.speeds ? 2 : 1;
}

function fastest({ speeds = [1] }: Team): number {
  return Math.max(...speeds);
}
