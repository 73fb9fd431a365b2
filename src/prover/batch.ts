import { Checker, type Duty } from '../verify/kernel/check.js';
import { Flaw, type Claim } from '../verify/kernel/claim.js';
import { Prover } from './prover.js';

export interface Batch {
  readonly claim: Claim;
  readonly duties: readonly Duty[];
}

/** The step of the first duty that was not discharged, and why. */
export interface Failure {
  readonly number: number;
  readonly reason: string;
}

let current: { key: string; checker: Checker; prover: Prover } | undefined;

/** Has the kernel check some duties, with the prover's help. This is what a checking thread runs. */
export default function checkBatch({ claim, duties }: Batch): Failure | 'discharged' {
  const key = JSON.stringify(claim);
  if (current?.key !== key) {
    const checker = new Checker(claim);
    current = { key, checker, prover: new Prover(checker.grid) };
  }
  const { checker, prover } = current;
  for (const duty of duties) {
    try {
      checker.discharge(duty, (refutation, node) => prover.prove(refutation, node));
    } catch (error) {
      if (!(error instanceof Flaw)) throw error;
      return { number: duty.number, reason: error.message };
    }
  }
  return 'discharged';
}

export const answer = (): boolean => true;
