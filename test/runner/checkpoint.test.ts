import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/model/errors.js';
import { seededRandom } from '../../src/model/random.js';
import { CheckpointFile } from '../../src/runner/checkpoint/file.js';
import { readRecord, writeRecord } from '../../src/runner/checkpoint/record.js';
import { Scheduler } from '../../src/runner/scheduler.js';
import { Plan } from '../../src/search/plan.js';
import { sweep } from '../../src/results/sweep/compute.js';
import { expectedSweep, scratchPath, searchAlone, shufflingCrew, stopAfter } from './helpers.js';
import { startStudy, until } from './processes.js';

const problem = { n: 12, k: 2, w: 0 };
const subject = { ...problem, space: 'plane' };
const options = { ...problem, exact: true };
const plan = new Plan(problem, 'plane');

/** The records of a search that is stopped every few steps, and resumed from its last record. */
async function recordsOfFitfulSearch() {
  const random = seededRandom(1);
  const records = [];
  let state = { known: plan.start(), within: null };
  while (state.known.pass !== null) {
    const scheduler = new Scheduler(plan, state, shufflingCrew(problem, random, 4));
    await scheduler.run(stopAfter(2 + Math.floor(8 * random())));
    records.push(writeRecord(subject, scheduler.state));
    state = readRecord(subject, records.at(-1)).state;
  }
  return records;
}

const records = await recordsOfFitfulSearch();
const [older, newer] = records.filter((record) => JSON.parse(record).within).slice(-2);
const stateOf = (record) => readRecord(subject, record).state;

function fileWith(content) {
  const path = scratchPath('run');
  writeFileSync(path, content);
  return path;
}

describe('a checkpoint', () => {
  it('resumes to the same result from any step, with jobs in flight and leaves waiting', () => {
    expect(records.some((record) => JSON.parse(record).within?.leaf)).toBe(true);
    expect(stateOf(records.at(-1)).known).toEqual(searchAlone(problem));
  });

  it('falls back on the record before, wherever the file is cut off or changed', () => {
    const path = scratchPath('run');
    const load = (content) => {
      writeFileSync(path, content);
      return new CheckpointFile(path, subject, () => {}).load();
    };
    for (let at = 1; at < newer.length; at += 13) {
      const flipped = newer.slice(0, at) + (newer[at] === '1' ? '2' : '1') + newer.slice(at + 1);
      for (const damaged of [newer.slice(0, at), `${newer.slice(0, at)}\0\0\0`, `${flipped}\n`]) {
        expect(load(`${older}\n${damaged}`)).toEqual(stateOf(older));
      }
      expect(load(older.slice(0, Math.min(at, older.length - 1)))).toBeUndefined();
    }
    expect(load(`\uFEFF${older}\r\n${newer}\r\n`)).toEqual(stateOf(newer));
  });

  it.each([
    ['empty', '', []],
    ['torn', `${older}\n${newer.slice(0, 99)}`, [/ends in damage/]],
    ['edited', records.at(-1).replace('"value":2', '"value":3'), [/damaged throughout/]],
  ])('that is %s still gives the right bound, and is mended', async (_, content, said) => {
    const checkpoint = fileWith(content);
    const notices = [];
    const onProgress = ({ notice }) => notice && notices.push(notice);
    const expected = expectedSweep(options);
    expect(await sweep({ ...options, checkpoint, onProgress })).toMatchObject(expected);
    // A finished checkpoint answers with no time to search.
    expect(await sweep({ ...options, checkpoint, onProgress, timeLimit: 0 })).toMatchObject(
      expected,
    );
    expect(notices).toEqual(said.map((pattern) => expect.stringMatching(pattern)));
  });

  it("is not believed if its value is not its order's", () => {
    const { known } = stateOf(records.at(-1));
    const record = writeRecord(subject, { known: { ...known, value: 3 }, within: null });
    expect(readRecord(subject, record)).toBeUndefined();
  });

  it.each([
    [{ n: 13 }, newer, /belongs to the exact search for n = 12, k = 2, w = 0/],
    [{ k: 1, w: 0.5 }, newer.slice(0, 99), /belongs to the exact search/],
    [{ exact: false }, newer, /belongs to the exact search/],
    [{}, newer.replace('checkpoint/1', 'checkpoint/2'), /needs a later polyevac/],
    [{}, '{\n  "format": "polyevac-design/1"\n}\n', /not a checkpoint/],
    [{}, 'my thesis', /not a checkpoint/],
  ])('of something else is refused and left untouched (%#)', async (change, content, message) => {
    const checkpoint = fileWith(content);
    const error = await sweep({ ...options, ...change, checkpoint }).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(readFileSync(checkpoint, 'utf8')).toBe(content);
  });

  it('that cannot be written any more is reported, and the search goes on', async () => {
    const checkpoint = scratchPath('run');
    const notices = [];
    const onProgress = ({ notice }) => {
      if (notice) notices.push(notice);
      rmSync(dirname(checkpoint), { recursive: true, force: true });
    };
    expect((await sweep({ ...options, checkpoint, onProgress })).complete).toBe(true);
    expect(notices.at(-1)).toMatch(/cannot write .*not saved/);
  });

  it('survives Ctrl-C and kill -9', async () => {
    const longer = { n: 25, k: 2, exact: true, checkpoint: scratchPath('run'), threads: 1 };
    const read = () => existsSync(longer.checkpoint) && readFileSync(longer.checkpoint, 'utf8');
    for (const signal of ['SIGKILL', 'SIGINT']) {
      const before = read();
      const { child, ended } = startStudy('sweep', longer);
      await until(() => read() !== before);
      child.kill(signal);
      expect((await ended).stdout).toBe('');
    }
    expect(await sweep(longer)).toMatchObject(expectedSweep(longer));
  });

  it('of format 1 opens, and starts its pass again because its tree is another', async () => {
    const checkpoint = scratchPath('run');
    copyFileSync(new URL('../fixtures/formats/checkpoint-1.jsonl', import.meta.url), checkpoint);
    const notices = [];
    const onProgress = ({ notice }) => notice && notices.push(notice);
    const { known, within } = new CheckpointFile(checkpoint, subject, () => {}).load();
    expect([known.pass.size, within]).toEqual([12, null]);
    const { value } = await sweep({ ...options, checkpoint, onProgress });
    expect(value).toBeCloseTo(searchAlone(problem).value, 9);
    expect(notices).toEqual([expect.stringMatching(/another version/)]);
  });
});
