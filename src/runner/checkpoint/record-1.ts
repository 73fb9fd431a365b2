// Reads checkpoint/1. Its search was of another kind, so only the result or the best order carries over.
import { z } from 'zod';
import { checkLeaf, countSchema, leafSchema } from '../schemas.js';
import { freshState } from '../state.js';
import { opening, readIntact, type Resumed, type Subject } from './record.js';

export const FIRST_FORMAT = 'polyevac-checkpoint/1';

const recordSchema = z.object({
  known: leafSchema.extend({ pass: z.object({}).nullable(), nodes: countSchema }),
});

export function readFirstRecord(subject: Subject, line: string): Resumed | undefined {
  return readIntact(line, opening(subject, FIRST_FORMAT), (record) => {
    const { order, value, pass, nodes } = recordSchema.parse(record).known;
    checkLeaf(subject, subject.space, { order, value });
    const state = freshState({ order, value });
    if (pass !== null) return { state, restarts: true };
    return { state: { ...state, isFinished: true, nodes }, restarts: false };
  });
}
