import { statSync } from 'node:fs';
import { appendWhole, replaceFile } from '../../files/write.js';
import { readText } from '../../input/text.js';
import { InputError } from '../../model/errors.js';
import { isPaperProblem } from '../../model/general-problem.js';
import type { SearchState } from '../state.js';
import type { Store } from '../store.js';
import { FORMAT, isIntact, opening, readRecord, writeRecord, type Subject } from './record.js';
import { FIRST_FORMAT, readFirstRecord } from './record-1.js';

/** Room for the longest records of the first format. */
const MAX_BYTES = 400 * 2 ** 20;

/** Once this much has been appended, the file is written anew with its last two records. */
const APPENDED_BYTES = 2 ** 18;

const HEADING =
  /^\{"format":"(polyevac-checkpoint\/\d+)",(?:"n":(\d+),"k":(\d+),"w":([\d.e-]+),"space":"(\w+)",(?:"above":([\d.e-]+),)?)?/;

/** A file of records, one a line. Each is a whole state, so the last intact one is all that counts. */
export class CheckpointFile implements Store {
  readonly leastInterval = 0.05;
  private previous?: string;
  /** The first save replaces the file, and with it any torn line. */
  private appended = Infinity;

  constructor(
    private readonly path: string,
    private readonly subject: Subject,
    private readonly notify: (notice: string) => void,
    private readonly checkLock?: () => void,
  ) {}

  /** Throws an InputError for a file that is not this search's to overwrite. */
  load(): SearchState | undefined {
    const { path, subject } = this;
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) this.refuse('it must be an ordinary file');
    // A crash of the machine can leave zeros where the last write should be.
    const text = readText(path, MAX_BYTES).replaceAll('\0', '');
    const lines = text.split(/\r?\n/).filter((line) => line !== '');
    if (lines.length === 0) return undefined;
    this.checkOwner(lines.findLast(isIntact) ?? text.replace(/\r?\n$/, ''));

    for (const line of lines.toReversed()) {
      const resumed = readRecord(subject, line) ?? readFirstRecord(subject, line);
      if (!resumed) continue;
      if (line !== lines.at(-1)) this.notify(`${path} ends in damage; resuming from before it.`);
      if (resumed.restarts) {
        this.notify(
          `${path} is from another version; the search starts again from its best order.`,
        );
      }
      this.previous = line;
      return resumed.state;
    }
    this.notify(`${path} is damaged throughout; the search starts again.`);
    return undefined;
  }

  save(state: SearchState, isLast: boolean): void {
    const record = writeRecord(this.subject, state);
    if (record === this.previous && !isLast) return;
    this.checkLock?.();
    const appended = this.appended + record.length;
    // Until this save has succeeded, the next must replace the file.
    this.appended = Infinity;
    if (appended < APPENDED_BYTES && !isLast) {
      appendWhole(this.path, `${record}\n`);
      this.appended = appended;
    } else {
      replaceFile(this.path, `${this.previous ?? record}\n${record}\n`);
      this.appended = 0;
    }
    this.previous = record;
  }

  private checkOwner(text: string): void {
    const ours = [opening(this.subject), opening(this.subject, FIRST_FORMAT)];
    if (ours.some((one) => text.startsWith(one) || one.startsWith(text))) return;
    const [, format, n, k, w, space, above] = HEADING.exec(text) ?? [];
    if (format !== undefined && format !== FORMAT && format !== FIRST_FORMAT) {
      this.refuse(`its format is ${format}, which needs a later polyevac`);
    }
    if (space === undefined) this.refuse('that file is not a checkpoint, and is left untouched');
    const kind = space === 'lp' ? 'LP' : 'exact';
    const goal = above === undefined ? '' : ` above ${above}`;
    const isWider =
      !isPaperProblem(this.subject) || /"(?:evacuate|speeds|start|targets)":/.test(text);
    const parts = isWider ? ' with its own evacuate, speeds, start and targets' : '';
    this.refuse(
      `it belongs to the ${kind} search${goal} for n = ${n}, k = ${k}, w = ${w}${parts}, and is left untouched`,
    );
  }

  private refuse(fault: string): never {
    throw new InputError(`checkpoint is ${JSON.stringify(this.path)}; ${fault}`);
  }
}
