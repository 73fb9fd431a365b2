/** What `verify` made of a file. Its bounds are proved, and rounded outward to doubles. */
export interface VerifyDocument {
  readonly format: 'polyevac-verify/1';
  readonly kind: 'design' | 'trajectory' | 'disk-strategy' | 'certificate';
  /** Whether the file passed every check. */
  readonly valid: boolean;
  /** The problem that the bound is about. n is null for the disk; all are if it is not known. */
  readonly n: number | null;
  readonly k: number | null;
  readonly w: number | null;
  /** Some strategy costs at most this. A rejected file can still prove a weaker bound. */
  readonly upper: number | null;
  /** No strategy costs less. Only a certificate proves one. */
  readonly lower: number | null;
  /** The lower bound for the disk that follows from a certificate's. */
  readonly diskLower?: number;
  /** Why the file was rejected, in one line; null if it is valid. */
  readonly reason: string | null;
  /** What else the reader should know, such as what was not proved. One line each. */
  readonly notes: readonly string[];
}
