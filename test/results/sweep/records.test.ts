import { expect, test } from 'vitest';
import { orderValue } from '../../../src/geometry/forward-pass.js';
import { checkOrder } from '../../../src/model/order.js';
import { diskLowerBound } from '../../../src/model/problem.js';
import { knownWeightedUpperBound } from '../../../src/results/shared/known-disk-bound.js';
import { published } from '../../../src/results/shared/published.js';
import { storedRecords } from '../../../src/results/sweep/records.js';
import { referenceValues } from '../../helpers.js';

const records = storedRecords();

test('each stored order has its stored value, just above what was proved', () => {
  expect(records.length).toBeGreaterThan(100);
  for (const record of records) {
    checkOrder(record, record);
    expect(orderValue(record, record, 'plane')).toBeCloseTo(record.value, 10);
    const shortfall = record.value - (record.proved ?? record.value);
    expect(shortfall).toBeGreaterThan(-1e-12);
    expect(shortfall).toBeLessThan(1e-6);
  }
});

test('the stored optima agree with the reference values', () => {
  for (const { n, k, optimum } of referenceValues.filter((row) => row.w === 0)) {
    const record = records.find((row) => row.n === n && row.k === k && row.w === 0);
    expect(record.value).toBeCloseTo(optimum, 8);
  }
});

test('no stored lower bound for the disk passes a published upper bound', () => {
  const { disk } = published();
  for (const record of records) {
    const upper =
      record.k === 1
        ? knownWeightedUpperBound(record.w)
        : disk.find(({ k }) => k === record.k).upper.value;
    expect(diskLowerBound(record, record.value)).toBeLessThan(upper);
  }
});
