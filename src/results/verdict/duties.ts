// Shares the duties of a certificate's tree among threads. The verdict does not depend on how many.
import { packagedPath } from '../../files/packaged.js';
import checkBatch, { type Batch, type Failure } from '../../prover/batch.js';
import { Stopper } from '../../runner/stopper.js';
import { ThreadCrew } from '../../runner/thread-crew.js';
import { dutiesOf, type Duty } from '../../verify/kernel/check.js';
import { Flaw, type Claim } from '../../verify/kernel/claim.js';
import { verdictOn } from '../../verify/kernel/verdict.js';
import type { VerifyDocument } from '../../verify/document.js';

/** Duties in a batch for another thread, and in one for this thread, which must keep the others fed. */
const SENT = 64;
const KEPT = 8;

export async function checkTree(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  threads: number,
  signal?: AbortSignal,
): Promise<VerifyDocument> {
  const crew =
    threads > 1
      ? new ThreadCrew<Batch, Failure | 'discharged'>(threads, packagedPath('dist/prover/batch.js'))
      : undefined;
  const stopper = new Stopper(Infinity, signal);
  const began = performance.now();
  const out = new Set<Promise<void>>();
  const failures: Failure[] = [];
  let crash: { error: unknown } | undefined;
  let claim: Claim | null = null;
  let duties: Duty[] = [];

  const hear = (result: Failure | 'discharged'): void => {
    if (result !== 'discharged') failures.push(result);
  };
  const canSend = (): boolean =>
    crew !== undefined && crew.isReady((performance.now() - began) / 1000) && out.size < crew.slots;
  const discharge = (): void => {
    const batch = { claim: claim!, duties };
    duties = [];
    if (batch.duties.length < SENT) return hear(checkBatch(batch));
    const sent: Promise<void> = crew!
      .run(batch)
      .then(hear, (error: unknown) => void (crash ??= { error }))
      .finally(() => out.delete(sent));
    out.add(sent);
  };

  try {
    try {
      for await (const next of dutiesOf(chunks)) {
        if ('format' in next) claim = next;
        else if (duties.push(next) === SENT || (duties.length === KEPT && !canSend())) {
          discharge();
          await stopper.mayGoOn();
          if (failures.length > 0 || crash) break;
        }
      }
    } catch (error) {
      if (!(error instanceof Flaw)) throw error;
      failures.push({ number: Infinity, reason: error.message });
    }
    if (duties.length > 0) discharge();
    await Promise.all(out);
    if (crash) throw crash.error;
  } finally {
    await crew?.close();
  }
  const first = failures.sort((a, b) => a.number - b.number).at(0);
  return verdictOn(claim, first?.reason ?? null);
}
