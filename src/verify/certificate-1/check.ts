import { InputError } from '../../model/errors.js';
import type { VerifyDocument } from '../document.js';
import { add, divide, fromNumber, lowerNumber } from '../interval.js';
import { TWO_PI } from '../trigonometry.js';
import { hasEveryKey, type Fields } from './fields.js';
import { Proof } from './proof.js';
import { Reader } from './reader.js';
import { Flaw, readSetting, type Setting } from './setting.js';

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
