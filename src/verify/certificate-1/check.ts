import { createReadStream, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../model/errors.js';
import type { RunControl } from '../../model/progress.js';
import type { VerifyDocument } from '../document.js';
import { add, divide, fromNumber, lowerNumber } from '../interval.js';
import { TWO_PI } from '../trigonometry.js';
import { hasEveryKey, type Fields } from './fields.js';
import { Proof } from './proof.js';
import { Reader } from './reader.js';
import { Flaw, readSetting, type Setting } from './setting.js';

/** Whether a file that starts so is meant as a certificate. Only certificates come gzipped. */
export function isCertificate(firstBytes: Uint8Array): boolean {
  return (
    isGzip(firstBytes) ||
    /"format"\s*:\s*"polyevac-certificate\/|"(chords|steps)"\s*:\s*\[/.test(
      Buffer.from(firstBytes).toString('latin1'),
    )
  );
}

/** Checks a certificate file, plain or gzipped. A flawed one gives `valid: false`. */
export async function checkCertificate(
  path: string,
  control: RunControl = {},
): Promise<VerifyDocument> {
  return checkCertificateText({ [Symbol.asyncIterator]: () => textOf(path, control) });
}

/** The text is read twice if a field may follow the steps, as "w" does when the keys are sorted. */
export async function checkCertificateText(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<VerifyDocument> {
  let setting = null as Setting | null;
  let proof = null as Proof | null;
  let steps = 0;
  const begin = (fields: Fields): Proof => new Proof((setting = readSetting(fields)));
  const readAll = async (): Promise<Fields> => {
    const reader = new Reader(
      (header) => {
        if (hasEveryKey(header)) proof ??= begin(header);
      },
      (step) => {
        if (proof === null) return;
        proof.step(step);
        steps++;
      },
    );
    for await (const chunk of chunks) reader.read(chunk);
    return reader.finish();
  };
  try {
    const fields = await readAll();
    if (proof === null) {
      proof = begin(fields);
      await readAll();
    }
    proof.finish();
    return verdict(setting, null);
  } catch (error) {
    if (!(error instanceof Flaw || error instanceof InputError)) throw error;
    return verdict(setting, steps > 0 ? `after step ${steps}: ${error.message}` : error.message);
  }
}

function verdict(setting: Setting | null, reason: string | null): VerifyDocument {
  const { n = null, k = null, w = null } = setting ?? {};
  const document = {
    format: 'polyevac-verify/1',
    kind: 'certificate',
    valid: false,
    n,
    k,
    w,
    upper: null,
  } as const;
  if (setting === null || reason !== null) return { ...document, lower: null, reason, notes: [] };

  // Wherever the agents start, the vertices are on average at least 1 away.
  const lower = Math.max(1, setting.lower);
  const unsearched = divide(TWO_PI, fromNumber((setting.k + 1) * setting.n));
  const diskLower = lowerNumber(add(add(fromNumber(1), unsearched), fromNumber(lower)));
  const notes = setting.isPlanar
    ? []
    : [`The LP bound is at least ${setting.lower}: the proof does not use the plane.`];
  return { ...document, valid: true, lower, diskLower, reason, notes };
}

async function* textOf(path: string, { onProgress, signal }: RunControl): AsyncGenerator<Buffer> {
  const { size } = statSync(path);
  const [magic] = await createReadStream(path, { end: 1 }).toArray();
  const file = createReadStream(path);
  const text = isGzip(magic ?? []) ? unzipped(file) : file;
  try {
    for await (const chunk of text) {
      signal?.throwIfAborted();
      onProgress?.({ task: 'checking the certificate', fraction: file.bytesRead / size });
      yield chunk;
    }
  } catch (error) {
    const isDamaged = String((error as NodeJS.ErrnoException | null)?.code).startsWith('Z_');
    throw isDamaged ? new Flaw('the gzipped file is cut off or damaged') : error;
  }
}

function unzipped(file: Readable): Readable {
  const gunzip = createGunzip().on('close', () => file.destroy());
  return file.on('error', (error) => gunzip.destroy(error)).pipe(gunzip);
}

function isGzip(bytes: ArrayLike<number>): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}
