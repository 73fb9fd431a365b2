import { InputError } from '../../model/errors.js';
import { generalParts } from '../../model/general-problem.js';
import { publishedDiskLower } from '../disk-bound/published-lower.js';
import { teamName } from '../disk-strategy/naming.js';
import { diskRecordFor } from '../disk-strategy/records.js';
import { publishedDiskUpper } from '../shared/published.js';
import { checkControl } from '../sweep/options.js';
import { FAMILIES, familyOf, type RecordRow, type RecordsDocument } from './document.js';
import type { RecordsOptions } from './options.js';
import { checkedInCoq, storedBounds, type StoredBound } from './store.js';

/** The best bounds for the disk that are stored, beside the published ones. */
export async function records(options: RecordsOptions = {}): Promise<RecordsDocument> {
  const { only, check = false } = options;
  if (typeof check !== 'boolean') {
    throw new InputError(`check is ${JSON.stringify(check)}; it must be true or false`);
  }
  checkControl(options);
  const inCoq = checkedInCoq();
  const rows: RecordRow[] = [];
  for (const { n, lower, nodes, command, sha256, k, w, ...rest } of chosen(storedBounds(), only)) {
    const team = { k, w, ...generalParts(rest) };
    const strategy = diskRecordFor(team)!;
    rows.push({
      ...{ name: teamName(team), family: familyOf(team), ...team },
      ...{ lower, upper: strategy.upper, n, nodes, coq: inCoq.has(sha256) },
      commands: { lower: command, upper: strategy.command },
      published: {
        lower: await publishedDiskLower(team, [], options),
        upper: publishedDiskUpper(team),
      },
    });
  }
  if (check) await (await import('./check.js')).proveAgain(rows, options);
  return { format: 'polyevac-records/1', checked: check, rows };
}

function chosen(bounds: StoredBound[], only: RecordsOptions['only']): StoredBound[] {
  if (only === undefined) return bounds;
  if (!Array.isArray(only) || only.length === 0) {
    throw new InputError('only is not a list; it must name at least one family or record');
  }
  const known = [...FAMILIES, ...bounds.map(teamName)];
  for (const name of only.filter((one) => !known.includes(one))) {
    throw new InputError(`only has ${JSON.stringify(name)}; it must list ${known.join(', ')}`);
  }
  return bounds.filter((one) => only.includes(familyOf(one)) || only.includes(teamName(one)));
}
