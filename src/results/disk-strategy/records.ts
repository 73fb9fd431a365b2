import { readdirSync, readFileSync } from 'node:fs';
import type { DiskDesignDocument } from './document.js';

const FOLDER = new URL('../../../records/disk/', import.meta.url);

/** A stored strategy. Its `upper` was proved when it was saved, and the tests prove it again. */
export interface DiskRecord extends DiskDesignDocument {
  /** The command that designed it. */
  readonly command: string;
}

/** The best strategies found so far, by k and then w. Show them as stored, not as computed. */
export function diskRecords(): DiskRecord[] {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.json'))
    .map((name): DiskRecord => JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')))
    .sort((a, b) => a.k - b.k || a.w - b.w);
}
