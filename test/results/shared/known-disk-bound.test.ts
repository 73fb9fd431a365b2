import { expect, test } from 'vitest';
import { knownWeightedUpperBound } from '../../../src/results/shared/known-disk-bound.js';

function withoutDetour(w) {
  const a = Math.acos(-(1 + w) / 2);
  return 1 + a + (2 * Math.sin(a)) / (1 + w);
}

test.each([
  [0, 4.818538],
  [0.02, 4.790057],
  [0.04, 4.760148],
  [1, 1 + Math.PI],
])('the known bound at w = %f is %f', (w, bound) => {
  expect(knownWeightedUpperBound(w)).toBeCloseTo(bound, 6);
});

test('the detour pays up to the published threshold 0.0456911, and no further', () => {
  expect(knownWeightedUpperBound(0.04568)).toBeLessThan(withoutDetour(0.04568) - 1e-11);
  expect(knownWeightedUpperBound(0.0457)).toBeCloseTo(withoutDetour(0.0457), 14);
});

test('the bound falls as w grows, and never passes the bound without a detour', () => {
  for (let step = 1; step <= 200; step++) {
    const w = step / 200;
    expect(knownWeightedUpperBound(w)).toBeLessThan(knownWeightedUpperBound(w - 0.005));
    expect(knownWeightedUpperBound(w)).toBeLessThan(withoutDetour(w) + 1e-14);
  }
});

test('a weight outside 0 to 1 is refused', () => {
  expect(() => knownWeightedUpperBound(1.5)).toThrow('w is 1.5');
});
