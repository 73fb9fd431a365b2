import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import { streamWhole } from '../../files/write.js';
import type { Problem, Space } from '../../model/problem.js';
import type { RunControl } from '../../model/progress.js';
import { certificateText } from '../../search/certificate/text.js';
import type { Knowledge } from '../../search/plan.js';

/** Writes the certificate of a finished search, whole or not at all; gzipped if the name ends in .gz. */
export async function writeCertificate(
  path: string,
  problem: Problem,
  space: Space,
  known: Knowledge,
  { onProgress, signal }: RunControl = {},
): Promise<void> {
  async function* text(): AsyncGenerator<string> {
    for (const piece of certificateText(problem, space, known)) {
      // Lets signals and timers through, even while the streams keep up.
      await setImmediate();
      signal?.throwIfAborted();
      onProgress?.({
        task: 'writing the certificate',
        fraction: Math.min(1, piece.nodes / Math.max(1, known.nodes)),
      });
      yield piece.text;
    }
  }

  await streamWhole(path, (file) =>
    /\.gz$/i.test(path) ? pipeline(text, createGzip({ level: 4 }), file) : pipeline(text, file),
  );
}
