// Searching, writing a certificate and checking it, as whole processes.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { published } from '../src/results/shared/published.js';
import { measure, report } from './measure.js';

const folder = mkdtempSync(join(tmpdir(), 'polyevac-'));
const file = join(folder, 'proof.json');

async function prove(
  cells: readonly { n: number; k: number }[],
  flags: string[],
): Promise<{ seconds: number; megabytes: number }> {
  const total = { seconds: 0, megabytes: 0 };
  for (const { n, k } of cells) {
    const search = await measure([
      'sweep',
      '--n',
      `${n}`,
      '--k',
      `${k}`,
      ...flags,
      '--certificate',
      file,
      '--format',
      'json',
    ]);
    const check = await measure(['verify', file, '--format', 'json']);
    const shortfall = JSON.parse(search.stdout).lower - JSON.parse(check.stdout).lower;
    if (!(shortfall >= -1e-12 && shortfall < 1e-6))
      throw new Error(`(${n}, ${k}) is proved only to ${shortfall}`);
    total.seconds += search.seconds + check.seconds;
    total.megabytes = Math.max(total.megabytes, search.megabytes, check.megabytes);
  }
  return total;
}

const { polygons } = published();
report("the paper's 35 cells, LP bounds", await prove(polygons, []), { seconds: 60 });
report("the paper's 35 cells, optima", await prove(polygons, ['--exact']), { seconds: 60 });
rmSync(folder, { recursive: true });
