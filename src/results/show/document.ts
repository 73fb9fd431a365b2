import type { ResultDocument } from '../registry.js';

export interface Shown {
  /** A certificate, or a strategy that cannot be walked, gives its verdict. */
  readonly document: ResultDocument;
  /** Why `verify` rejects the file; null if it does not, or if the file holds nothing to verify. */
  readonly fault: string | null;
}
