import { readFileSync } from 'node:fs';
import { packagedPath } from '../../files/packaged.js';
import type { Order } from '../../model/order.js';
import type { Problem } from '../../model/problem.js';

/** The result of a long exact search, kept in records/. It was not computed by this process. */
export interface StoredRecord extends Problem, Order {
  /** The optimum, in floating point. */
  readonly value: number;
  /** The lower bound that `verify` proved from the search's certificate, or null if it was not run. */
  readonly proved: number | null;
  readonly nodes: number;
  /** The command that computes it again. */
  readonly command: string;
}

export function storedRecords(): StoredRecord[] {
  return JSON.parse(readFileSync(packagedPath('records/polygons.json'), 'utf8'));
}
