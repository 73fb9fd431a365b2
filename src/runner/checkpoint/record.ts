import { createHash } from 'node:crypto';
import { z } from 'zod';
import { debug } from '../../files/fault.js';
import type { GeneralProblem } from '../../model/general-problem.js';
import type { Space } from '../../model/problem.js';
import { checkLeaf, countSchema, leafSchema, unitSchema } from '../schemas.js';
import { freshState, type SearchState } from '../state.js';
import { OLDEST_RESUMABLE, TREE_VERSION } from '../tree-version.js';

export const FORMAT = 'polyevac-checkpoint/2';

/** What a search is for. A saved state is of no use to any other. */
export interface Subject extends GeneralProblem {
  readonly space: Space;
  readonly above?: number;
}

export interface Resumed {
  readonly state: SearchState;
  /** True if another version had left the search unfinished. Only its best order is kept. */
  readonly restarts: boolean;
}

const recordSchema = z.object({
  version: z.int(),
  best: leafSchema.nullable(),
  isFinished: z.boolean(),
  stage: countSchema,
  position: z.unknown(),
  nodes: countSchema,
  settledNodes: countSchema.optional(),
  tree: z.object({ bytes: countSchema, sha256: z.string() }).optional(),
});

const CHECKSUM = /,"sha256":"([0-9a-f]{64})"\}$/;

/** How each record of this subject begins, up to the key that follows the subject's. */
export function opening(subject: Subject, format = FORMAT): string {
  const { n, k, w, space, above, evacuate, speeds, start, targets } = subject;
  const fields = { format, n, k, w, space, above, evacuate, speeds, start, targets };
  return `${JSON.stringify(fields).slice(0, -1)},"${format === FORMAT ? 'version' : 'tree'}":`;
}

/** One line of JSON that holds a whole state, and ends with a checksum of all before it. */
export function writeRecord(subject: Subject, state: SearchState): string {
  const body = `${opening(subject)}${TREE_VERSION},${JSON.stringify(state).slice(1, -1)}`;
  return `${body},"sha256":"${digest(body)}"}`;
}

/** Whether the line is a record as it was written, of any subject. */
export function isIntact(line: string): boolean {
  const checksum = CHECKSUM.exec(line);
  return checksum !== null && checksum[1] === digest(line.slice(0, checksum.index));
}

/** Returns nothing unless the line is an intact and consistent record of this subject. */
export function readRecord(subject: Subject, line: string): Resumed | undefined {
  return readIntact(line, opening(subject), (record) => {
    const { version, position, ...state } = recordSchema.parse(record);
    if (state.best) checkLeaf(subject, subject.space, state.best);
    else if (subject.above === undefined) throw new Error('it has no order');
    if (version >= OLDEST_RESUMABLE && version <= TREE_VERSION) {
      return {
        state: { ...state, position: unitSchema.nullable().parse(position) },
        restarts: false,
      };
    }
    const finished = { ...state, position: null, tree: undefined };
    return {
      state: state.isFinished ? finished : freshState(state.best),
      restarts: !state.isFinished,
    };
  });
}

/** `read` may throw, for a record that is not consistent. */
export function readIntact(
  line: string,
  beginning: string,
  read: (record: unknown) => Resumed,
): Resumed | undefined {
  if (!line.startsWith(beginning) || !isIntact(line)) return undefined;
  try {
    return read(JSON.parse(line));
  } catch (error) {
    debug('a record is passed over: %s', error);
    return undefined;
  }
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
