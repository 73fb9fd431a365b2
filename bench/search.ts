// The searches against their targets, as whole processes, each with the check of its certificate.
//   npm run build && npx tsx bench/search.ts
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchmark } from './measure.js';

const megabytes = 500;
const folder = mkdtempSync(join(tmpdir(), 'polyevac-bench-'));
const certificate = join(folder, 'proof.json.gz');

const targets: [command: string, seconds: number][] = [
  ['sweep --exact --n 74 --k 1', 2],
  ['sweep --exact --n 200 --k 1', 15],
  ['sweep --exact --n 100 --k 2', 3],
  ['sweep --exact --n 64 --k 3', 3],
  ['sweep --exact --n 31 --k 4', 5],
  ['sweep --exact --n 43 --k 4', 5],
  ['sweep --exact --n 24 --k 12', 3],
  ['sweep --exact --n 512 --k 1', 600],
  ['disk --k 1 --at-least 4.81', 10],
  ['disk --k 2 --at-least 3.823', 10],
  ['disk --k 3 --at-least 3.36', 10],
  ['disk --k 1 --at-least 4.813', 60],
  ['disk --k 2 --at-least 3.827', 60],
  ['disk --k 3 --at-least 3.367', 60],
  ['disk --k 4 --at-least 3.087', 60],
];
try {
  for (const [command, seconds] of targets) {
    const args = [...command.split(' '), '--certificate', certificate];
    const search = await benchmark(args, { seconds, megabytes, runs: seconds <= 3 ? 3 : 1 });
    const allowed = Number((2 * search.seconds + 1).toFixed(1));
    await benchmark(['verify', certificate], { seconds: allowed, megabytes });
  }
} finally {
  rmSync(folder, { recursive: true });
}
