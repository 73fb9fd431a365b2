// Sends a lower-bound certificate to the checker for its version.
import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { RunControl } from '../../model/progress.js';
import { threadCount } from '../../runner/pool.js';
import { checkCertificateText } from '../../verify/certificate-1/check.js';
import { FORMAT, MAX_HEADER, PLAIN_FORMAT } from '../../verify/kernel/claim.js';
import { verdictOn } from '../../verify/kernel/verdict.js';
import type { VerifyDocument } from '../../verify/document.js';

/** What `verify` passes on to a certificate's checker. */
export interface CertificateOptions extends RunControl {
  /** The default is one for each core. The verdict does not depend on it. */
  readonly threads?: number;
}

/** Bytes between reports of progress: a fraction of a second's checking. */
const PIECE = 4096;

/** With its keys sorted, a certificate may not begin with its format. */
const OPENING = /"format"\s*:\s*"polyevac-certificate\/|"(chords|steps|witnesses)"\s*:\s*\[/;
const FIRST_FORMAT = /"polyevac-certificate\/1"|"(chords|steps)"\s*:/;

/** The verdict on a file that opens as a certificate does, which is streamed; otherwise null. */
export async function verifyCertificateFile(
  path: string,
  options: CertificateOptions,
): Promise<VerifyDocument | null> {
  const threads = threadCount(options.threads);
  const head = bytesAt(path, 0, 1024);
  // Only certificates come gzipped.
  const isZipped = head[0] === 0x1f && head[1] === 0x8b;
  if (!isZipped && !OPENING.test(head.toString('latin1'))) return null;
  const text = { [Symbol.asyncIterator]: () => textOf(path, isZipped, options) };
  try {
    if (FIRST_FORMAT.test(await opening(text))) return await checkCertificateText(text);
    const { checkTree } = await import('./duties.js');
    return await checkTree(text, threads, options.signal);
  } catch (error) {
    if (!String((error as NodeJS.ErrnoException | null)?.code).startsWith('Z_')) throw error;
    return verdictOn(null, 'the gzipped file is cut off or damaged');
  }
}

/** For a parsed document whose format begins with "polyevac-certificate/". */
export async function verifyCertificateDocument(
  document: { format?: unknown; witnesses?: unknown },
  { threads, signal }: CertificateOptions,
): Promise<VerifyDocument> {
  signal?.throwIfAborted();
  if (document.format !== FORMAT && document.format !== PLAIN_FORMAT)
    return checkCertificateText([Buffer.from(JSON.stringify(document))]);
  const { witnesses, ...fields } = document;
  const text = Buffer.from(JSON.stringify({ ...fields, witnesses }));
  const { checkTree } = await import('./duties.js');
  return checkTree([text], threadCount(threads), signal);
}

async function opening(text: AsyncIterable<Buffer>): Promise<string> {
  let head = '';
  for await (const chunk of text) {
    head += chunk.toString('latin1');
    if (OPENING.test(head) || head.length > MAX_HEADER) break;
  }
  return head;
}

async function* textOf(
  path: string,
  isZipped: boolean,
  { onProgress, signal }: RunControl,
): AsyncGenerator<Buffer> {
  const { size } = statSync(path);
  // A gzipped file ends with the size of its text, modulo 4 GiB. Only the progress depends on that.
  const total = isZipped && size >= 4 ? bytesAt(path, size - 4, 4).readUInt32LE() : size;
  const file = createReadStream(path);
  let done = 0;
  for await (const chunk of isZipped ? unzipped(file) : file) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      signal?.throwIfAborted();
      onProgress?.({
        task: 'checking the certificate',
        fraction: Math.min(1, (done + at) / total),
      });
      yield chunk.subarray(at, at + PIECE);
    }
    done += chunk.length;
  }
}

function unzipped(file: Readable): Readable {
  const gunzip = createGunzip().on('close', () => file.destroy());
  return file.on('error', (error) => gunzip.destroy(error)).pipe(gunzip);
}

/** Empty for a pipe, which can be read only once, and on a fault, which readJson then reports. */
function bytesAt(path: string, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  let file: number | undefined;
  try {
    if (statSync(path).isFile()) file = openSync(path, 'r');
    return bytes.subarray(0, file === undefined ? 0 : readSync(file, bytes, { position }));
  } catch {
    return bytes.subarray(0, 0);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
