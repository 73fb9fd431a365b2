import { dirname, resolve } from 'node:path';
import { InputError } from '../model/errors.js';
import type { GeneralProblem } from '../model/general-problem.js';
import { completeOrder, type Given } from '../model/given-order.js';
import type { Order } from '../model/order.js';
import { MAX_SERVANTS, MAX_VERTICES } from '../model/problem.js';
import { knownFields } from './fields.js';
import { parseEvacuate, parseSpeeds, parseStart } from './general.js';
import { inFile } from './in-file.js';
import { readJson } from './json.js';
import { parseAgent, parseVertexEntries, splitList } from './lists.js';
import { parseInteger } from './numbers.js';
import { pointInJson, pointsInJson, readPoints } from './points.js';
import { parseWeight } from './weights.js';

const KEYS = ['s', 'rho', 'n', 'k', 'w', 'evacuate', 'speeds', 'start', 'targets'] as const;

/** What else a saved design, sweep or embedding holds. Only its order is read. */
const RESULT_KEYS = [
  ...['format', 'times', 'positions', 'upper', 'lower', 'lowerKind', 'gap', 'orderLp', 'solver'],
  ...['orderFrom', 'note', 'exact', 'value', 'complete', 'nodes', 'certificateWritten'],
  ...['points', 'labels', 'distances', 'eigenvalues', 'euclidean', 'planar', 'distortion'],
  'orderOptimum',
];

/** The order in a config file or a saved result, with its problem. */
export function readConfig(path: string): GeneralProblem & Order {
  const given = readGiven(path);
  return inFile(path, () => completeOrder(given));
}

/** What the file says, not yet checked as a whole. A file of targets is looked for beside it. */
export function readGiven(path: string): Given & Order {
  const fields = knownFields(readJson(path), path, KEYS, RESULT_KEYS);
  const optional = <Value>(
    key: (typeof KEYS)[number],
    parse: (name: string, text: string) => Value,
  ): Value | undefined => (fields[key] == null ? undefined : parse(key, asText(fields[key])));
  const { start, targets } = fields;
  return inFile(path, () => ({
    s: entriesOf('s', fields.s).map((entry, j) => parseAgent(`entry ${j + 1} of s`, entry)),
    rho: parseVertexEntries('rho', entriesOf('rho', fields.rho)),
    n: optional('n', (name, text) => parseInteger(name, text, targets ? 1 : 3, MAX_VERTICES)),
    k: optional('k', (name, text) => parseInteger(name, text, 1, MAX_SERVANTS)),
    w: optional('w', parseWeight),
    evacuate: optional('evacuate', parseEvacuate),
    speeds: optional('speeds', parseSpeeds),
    start: typeof start === 'object' ? pointInJson('start', start) : optional('start', parseStart),
    targets:
      typeof targets === 'string'
        ? readPoints(resolve(dirname(path), targets))
        : optional('targets', () => pointsInJson(targets)),
  }));
}

/** A JSON array, or a string that holds a list as it is typed after a flag. */
function entriesOf(key: string, value: unknown): string[] {
  if (value == null) throw new InputError(`${key} is missing; an order needs s and rho`);
  const entries: unknown = typeof value === 'string' ? splitList(key, value) : value;
  if (!Array.isArray(entries)) {
    throw new InputError(
      `${key} is ${asText(value).slice(0, 60)}; it must be a list, such as [1, 2, 3]`,
    );
  }
  return entries.map(asText);
}

function asText(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
