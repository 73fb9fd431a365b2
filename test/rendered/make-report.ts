import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Writes one report with the built command, for all the checks to share. */
export default function makeReport({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'polyevac-report-'));
  execFileSync(process.execPath, ['dist/cli/main.js', 'report', '--out', join(folder, 'report')]);
  provide('scratch', folder);
  provide('report', join(folder, 'report'));
  return () => rmSync(folder, { recursive: true });
}
