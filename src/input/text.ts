import { closeSync, openSync, readSync } from 'node:fs';
import { fileFault } from '../files/fault.js';
import { InputError } from '../model/errors.js';

/** A design at the largest n and k is under a tenth of this. */
export const MAX_TEXT_BYTES = 32 * 2 ** 20;

const CHUNK_BYTES = 2 ** 16;

/** Reads a text file, or a pipe, and stops as soon as it proves too long. */
export function readText(path: string, maxBytes: number = MAX_TEXT_BYTES): string {
  const chunks: Buffer[] = [];
  let total = 0;
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    while (total <= maxBytes) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const size = readSync(file, chunk);
      if (size === 0) return decodeText(Buffer.concat(chunks));
      chunks.push(Buffer.from(chunk.subarray(0, size)));
      total += size;
    }
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileFault(error)}`, { cause: error });
  } finally {
    if (file !== undefined) closeSync(file);
  }
  throw new InputError(`${path} is too long; the limit is ${maxBytes / 2 ** 20} MiB`);
}

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // With no mark, the zero byte of a first ASCII character gives UTF-16 away.
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const encoding = littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8';
  // Bytes of a legacy code page become U+FFFD: harmless in a comment, an error anywhere else.
  return new TextDecoder(encoding).decode(bytes).replace(/^\uFEFF+/, '');
}
