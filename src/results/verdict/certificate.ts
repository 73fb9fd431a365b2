// Sends a lower-bound certificate to the checker for its version.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { RunControl } from '../../model/progress.js';
import {
  checkCertificate,
  checkCertificateText,
  isCertificate,
} from '../../verify/certificate-1/check.js';
import type { VerifyDocument } from '../../verify/document.js';

/** What `verify` passes on to a certificate's checker. */
export type CertificateOptions = RunControl;

/** The verdict on a file that opens as a certificate does, which is streamed; otherwise null. */
export async function verifyCertificateFile(
  path: string,
  options: CertificateOptions,
): Promise<VerifyDocument | null> {
  return isCertificate(firstBytes(path)) ? checkCertificate(path, options) : null;
}

/** For a parsed document whose format begins with "polyevac-certificate/". */
export function verifyCertificateDocument(
  document: object,
  options: CertificateOptions,
): Promise<VerifyDocument> {
  options.signal?.throwIfAborted();
  return checkCertificateText([Buffer.from(JSON.stringify(document))]);
}

/** Empty for a pipe, which can be read only once, and on a fault, which readJson then reports. */
function firstBytes(path: string): Uint8Array {
  const bytes = Buffer.alloc(1024);
  let file: number | undefined;
  try {
    if (statSync(path).isFile()) file = openSync(path, 'r');
    return bytes.subarray(0, file === undefined ? 0 : readSync(file, bytes));
  } catch {
    return bytes.subarray(0, 0);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
