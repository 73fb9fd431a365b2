import { appendFileSync, statSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { fileFault } from '../../files/fault.js';
import { readText } from '../../input/text.js';
import { ComputationError, InputError } from '../../model/errors.js';
import type { SearchState } from '../scheduler.js';
import type { Store } from '../store.js';
import { FORMAT, isIntact, opening, readRecord, writeRecord, type Subject } from './record.js';

/** Room for two records of a search on many thousands of cores. */
const MAX_BYTES = 400 * 2 ** 20;

/** Once this much has been appended, the file is written anew with its last two records. */
const APPENDED_BYTES = 2 ** 18;

const HEADING =
  /^\{"format":"(polyevac-checkpoint\/\d+)",(?:"n":(\d+),"k":(\d+),"w":([\d.e-]+),"space":"(\w+)",)?/;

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
      const resumed = readRecord(subject, line);
      if (!resumed) continue;
      if (line !== lines.at(-1)) this.notify(`${path} ends in damage; resuming from before it.`);
      if (resumed.restartsPass) {
        this.notify(`${path} is from another version; its last pass starts again.`);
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
    try {
      this.appended += record.length;
      if (this.appended < APPENDED_BYTES && !isLast) appendFileSync(this.path, `${record}\n`);
      else {
        writeFileAtomic.sync(this.path, `${this.previous ?? record}\n${record}\n`);
        this.appended = 0;
      }
      this.previous = record;
    } catch (error) {
      this.appended = Infinity;
      throw new ComputationError(`cannot write ${this.path}: ${fileFault(error)}`, {
        cause: error,
      });
    }
  }

  private checkOwner(text: string): void {
    const ours = opening(this.subject);
    if (text.startsWith(ours) || ours.startsWith(text)) return;
    const [, format, n, k, w, space] = HEADING.exec(text) ?? [];
    if (format !== undefined && format !== FORMAT) {
      this.refuse(`its format is ${format}, which needs a later polyevac`);
    }
    if (space === undefined) this.refuse('that file is not a checkpoint, and is left untouched');
    const kind = space === 'lp' ? 'LP' : 'exact';
    this.refuse(
      `it belongs to the ${kind} search for n = ${n}, k = ${k}, w = ${w}, and is left untouched`,
    );
  }

  private refuse(fault: string): never {
    throw new InputError(`checkpoint is ${JSON.stringify(this.path)}; ${fault}`);
  }
}
