// Adds exact optima to records/polygons.json, and proves them. See docs/records.md.
import { mkdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from '../bench/measure.js';
import { writeWhole } from '../src/files/write.js';
import { diskLowerBound } from '../src/model/problem.js';
import type { SweepDocument } from '../src/results/sweep/document.js';
import { RECORDS_FILE, storedRecords, type StoredRecord } from '../src/results/sweep/records.js';
import type { VerifyDocument } from '../src/verify/document.js';

/** Past this, only the search that gives the best bound for the disk is proved. */
const NODES_ALWAYS_PROVED = 300_000;

const [k, first, last, w = 0, threads = availableParallelism()] = process.argv.slice(2).map(Number);
if (last === undefined) throw new Error('usage: extend-records.ts K FIRST_N LAST_N [W] [THREADS]');
// A fixed folder, so that an interrupted search resumes, and a finished one is not run again.
const folder = join(tmpdir(), 'polyevac-records');
mkdirSync(folder, { recursive: true });

const series = (): StoredRecord[] => storedRecords().filter((row) => row.k === k && row.w === w);
const diskBound = (row: StoredRecord): number => diskLowerBound(row, row.value);

for (let n = first; n <= last; n++) {
  if (series().some((row) => row.n === n)) continue;
  const record = await search(n);
  await store(record);
  if (record.nodes <= NODES_ALWAYS_PROVED) await prove(record);
}
const best = series().reduce((a, b) => (diskBound(b) > diskBound(a) ? b : a));
if (best.proved === null) await prove(best);

function commandFor(n: number): string {
  return `sweep --n ${n} --k ${k}${w > 0 ? ` --w ${w}` : ''} --exact`;
}

function argumentsFor(n: number): string[] {
  const checkpoint = join(folder, `${n}-${k}-${w}.checkpoint`);
  return [...commandFor(n).split(' '), '--threads', `${threads}`, '--checkpoint', checkpoint];
}

async function search(n: number): Promise<StoredRecord> {
  const { stdout, cpuSeconds } = await measure([...argumentsFor(n), '--format', 'json']);
  const { value, nodes, s, rho }: SweepDocument = JSON.parse(stdout);
  const record = {
    n,
    k,
    w,
    value,
    proved: null,
    nodes,
    command: `polyevac ${commandFor(n)}`,
    s,
    rho,
  };
  console.log(
    `${commandFor(n)}: disk ${diskBound(record)}, ${nodes} nodes, ${cpuSeconds.toFixed(1)} s of CPU`,
  );
  return record;
}

async function prove(record: StoredRecord): Promise<void> {
  const certificate = join(folder, `${record.n}-${k}-${w}.json.gz`);
  const writing = await measure([...argumentsFor(record.n), '--certificate', certificate]);
  const checking = await measure(['verify', certificate, '--format', 'json']);
  const { lower }: VerifyDocument = JSON.parse(checking.stdout);
  await store({ ...record, proved: lower });
  rmSync(certificate);
  const seconds = [writing, checking].map(({ cpuSeconds }) => cpuSeconds.toFixed(1));
  console.log(`${commandFor(record.n)}: proved ${lower}, in ${seconds.join(' + ')} s of CPU`);
}

async function store(record: StoredRecord): Promise<void> {
  const records = [...storedRecords().filter((row) => row.command !== record.command), record];
  records.sort((a, b) => a.w - b.w || a.k - b.k || a.n - b.n);
  const rows = records.map((row) => JSON.stringify(row));
  await writeWhole(fileURLToPath(RECORDS_FILE), `[\n${rows.join(',\n')}\n]\n`);
}
