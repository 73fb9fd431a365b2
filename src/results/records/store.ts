// The lower bounds in records/. Show them as stored, not as computed.
import { readFileSync } from 'node:fs';
import { packagedPath } from '../../files/packaged.js';
import type { Team } from '../../model/team.js';
import { teamName } from '../disk-strategy/naming.js';

/** What `verify` proved from a certificate in records/certificates. */
export interface StoredBound extends Team {
  /** The polygon, and the bound for the disk that follows from it. */
  readonly n: number;
  readonly lower: number;
  readonly nodes: number;
  /** The command that wrote the certificate, and that file's SHA-256. */
  readonly command: string;
  readonly sha256: string;
}

export const BOUNDS_FILE = 'records/lower-bounds.json';

export function storedBounds(): StoredBound[] {
  return JSON.parse(readFileSync(packagedPath(BOUNDS_FILE), 'utf8'));
}

/** The SHA-256 of each certificate that the checker in proof/ has accepted. */
export function checkedInCoq(): Set<string> {
  const runs: { sha256: string }[] = JSON.parse(
    readFileSync(packagedPath('records/coq-checked.json'), 'utf8'),
  );
  return new Set(runs.map(({ sha256 }) => sha256));
}

/** Certificates are in the repository, but not in the npm package. */
export function certificateFile(team: Team): string {
  return `records/certificates/disk-${teamName(team)}.json.gz`;
}
