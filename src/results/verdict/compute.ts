import { readJson } from '../../input/json.js';
import { InputError } from '../../model/errors.js';
import type { VerifyDocument } from '../../verify/document.js';
import { checkDiskStrategy } from '../../verify/upper/disk-strategy.js';
import { readStrategy } from '../../verify/upper/read-strategy.js';
import { readTrajectory } from '../../verify/upper/read-trajectory.js';
import { describe } from '../../verify/upper/read-values.js';
import { checkTrajectory } from '../../verify/upper/trajectory.js';
import { brief, Rejection, type Verdict } from '../../verify/upper/verdict.js';
import {
  verifyCertificateDocument,
  verifyCertificateFile,
  type CertificateOptions,
} from './certificate.js';

const DESIGN = 'polyevac-design/1';
const TRAJECTORY = 'polyevac-trajectory/1';
const DISK_DESIGN = 'polyevac-disk-design/1';

/** A shorter delay is within the rounding of a saved design, and not worth a note. */
const NOTABLE_DELAY = 1e-9;

type Subject = Pick<VerifyDocument, 'kind' | 'n' | 'k' | 'w'>;

/**
 * Checks a design, a typed trajectory, a disk strategy or a lower-bound certificate, in exact
 * arithmetic. A false claim gives `valid: false`; what cannot be read at all throws an InputError.
 */
export async function verify(
  pathOrDocument: string | object,
  control: CertificateOptions = {},
): Promise<VerifyDocument> {
  control.signal?.throwIfAborted();
  if (typeof pathOrDocument !== 'string') return verifyDocument(pathOrDocument, control);
  const path = pathOrDocument;
  const certificate = await verifyCertificateFile(path, control);
  if (certificate) return certificate;
  const document = readJson(path);
  try {
    return await verifyDocument(document, control);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

async function verifyDocument(
  document: unknown,
  control: CertificateOptions,
): Promise<VerifyDocument> {
  if (typeof document !== 'object' || document === null || Array.isArray(document)) {
    throw new InputError(`the document is ${describe(document)}; it must be a JSON object`);
  }
  const format = field(document, 'format') ?? (field(document, 'paths') ? DISK_DESIGN : TRAJECTORY);
  if (format === DESIGN || format === TRAJECTORY) {
    return verifyTrajectory(document, format === DESIGN);
  }
  if (format === DISK_DESIGN) {
    const claim = readStrategy(document);
    const subject: Subject = { kind: 'disk-strategy', n: null, k: claim.k, w: claim.w };
    return conclude(subject, [], () => checkDiskStrategy(claim, control));
  }
  if (typeof format === 'string' && format.startsWith('polyevac-certificate/')) {
    return verifyCertificateDocument(document, control);
  }
  if (format === 'polyevac-sweep/1') {
    throw new InputError("a sweep's result holds no proof; write one with sweep --certificate");
  }
  throw new InputError(
    `format is ${describe(format)}; it must be ${DESIGN}, ${TRAJECTORY} or ${DISK_DESIGN}, ` +
      'or the file must be a certificate',
  );
}

function verifyTrajectory(document: object, isDesign: boolean): Promise<VerifyDocument> {
  const claim = readTrajectory(document, isDesign);
  const { n, k, w } = claim;
  const notes: string[] = [];
  if (field(document, 'lower') != null) {
    notes.push(
      "The file's lower bound and gap are not proved by this. " +
        'To prove a lower bound, verify the file that sweep --certificate writes.',
    );
  }
  return conclude({ kind: isDesign ? 'design' : 'trajectory', n, k, w }, notes, () => {
    const verdict = checkTrajectory(claim);
    if (verdict.delay > NOTABLE_DELAY) {
      notes.unshift(
        `The bound is for these positions with events put off by up to ${brief(verdict.delay)}, ` +
          'so that no agent is too fast.',
      );
    }
    return verdict;
  });
}

/** `check` may add to `notes`. */
async function conclude(
  subject: Subject,
  notes: readonly string[],
  check: () => Verdict | Promise<Verdict>,
): Promise<VerifyDocument> {
  let verdict: Verdict;
  try {
    verdict = await check();
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    verdict = { upper: null, fault: error.message };
  }
  const { upper, fault: reason } = verdict;
  const valid = reason === null;
  return { format: 'polyevac-verify/1', valid, ...subject, upper, lower: null, reason, notes };
}

function field(document: object, name: string): unknown {
  return Object.entries(document).find(([key]) => key.trim().toLowerCase() === name)?.[1];
}
