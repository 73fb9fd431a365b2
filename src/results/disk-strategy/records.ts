import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagedPath } from '../../files/packaged.js';
import type { DiskDesignDocument } from './document.js';

/** A stored strategy. Its `upper` was proved when it was saved, and the tests prove it again. */
export interface DiskRecord extends DiskDesignDocument {
  /** The command that designed it. */
  readonly command: string;
}

/** The best strategies found so far, by k and then w. Show them as stored, not as computed. */
export function diskRecords(): DiskRecord[] {
  const folder = packagedPath('records/disk');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name): DiskRecord => JSON.parse(readFileSync(join(folder, name), 'utf8')))
    .sort((a, b) => a.k - b.k || a.w - b.w);
}
