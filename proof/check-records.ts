// Runs check.sh on each record's certificate that has not passed it yet, smallest first, and keeps
// the list of those that have in records/coq-checked.json.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

interface Checked {
  readonly file: string;
  readonly sha256: string;
  readonly seconds: number;
  /** The line that the checker printed. */
  readonly verdict: string;
}

const pathTo = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const folder = pathTo('../records/certificates/');
const list = pathTo('../records/coq-checked.json');

const certificates = readdirSync(folder)
  .filter((file) => file.endsWith('.json.gz'))
  .map((file) => {
    const bytes = readFileSync(folder + file);
    return { file, size: bytes.length, sha256: createHash('sha256').update(bytes).digest('hex') };
  })
  .sort((a, b) => a.size - b.size);

const before: Checked[] = existsSync(list) ? JSON.parse(readFileSync(list, 'utf8')) : [];
const checked = before.filter((old) =>
  certificates.some(({ file, sha256 }) => file === old.file && sha256 === old.sha256),
);

function save(): void {
  checked.sort((a, b) => (a.file < b.file ? -1 : 1));
  writeFileSync(`${list}.draft`, `${JSON.stringify(checked, null, 2)}\n`, { flush: true });
  renameSync(`${list}.draft`, list);
}

// Built first, so that the build counts in no record's time.
if (spawnSync(pathTo('build.sh'), { stdio: 'inherit' }).status !== 0) process.exit(2);
save();
for (const { file, sha256 } of certificates) {
  if (checked.some((old) => old.file === file)) continue;
  const began = performance.now();
  const { status, stdout } = spawnSync(pathTo('check.sh'), [folder + file], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const seconds = Math.ceil((performance.now() - began) / 1000);
  if (status !== 0) {
    console.error(`${file} has not passed`);
    process.exitCode = 1;
    continue;
  }
  const verdict = stdout.trim();
  console.log(`${file} (${seconds} s) ${verdict}`);
  checked.push({ file, sha256, seconds, verdict });
  save();
}
