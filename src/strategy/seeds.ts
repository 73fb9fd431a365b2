import type { Order } from '../model/order.js';
import {
  CIRCLE,
  formatLayout,
  images,
  parseLayout,
  tidy,
  type Arc,
  type Layout,
} from './layout.js';

const RANDOM_STARTS = 12;

/** Simple layouts to start a search from. Their lengths are only first guesses. */
export function basicLayouts(k: number, w: number): Layout[] {
  if (k === 1) {
    // A detour pays only for small w, and only in a narrow valley of lengths along these lines.
    const near = (start: number, slope: number): string =>
      (start + slope * Math.min(w, 0.05)).toFixed(4);
    const first = `Q0+${near(2, 2.4)}`;
    const texts = [
      'Q0+ S-',
      `${first} Q1-${near(0.925, -2.35)} S-`,
      `${first} Q2-${near(0.195, -3.75)} Q1+${near(0.724, 1.65)} S-`,
    ];
    return texts.map((text) => parseLayout(text, k));
  }
  // Two Servants walk long arcs towards each other, and the others follow one or the other.
  const long = k > 2 ? (1.05 + 4 / k).toFixed(4) : '';
  const servants = Array.from(
    { length: k - 1 },
    (_, behind) => `S+${long} S-${long}${' S-'.repeat(behind)}${' S+'.repeat(k - 2 - behind)}`,
  );
  // Without the Queen, half of those are mirror images. With many Servants she has no time to help.
  const withQueen = k <= 5 ? servants.map((text) => `Q0+${(1 / k).toFixed(4)} ${text}`) : [];
  return [...withQueen, ...servants.slice(0, k >> 1)].map((text) => parseLayout(text, k));
}

/** Lengths to tune a given layout from. Its cost has several valleys, so one guess is too few. */
export function startsFor(given: Layout, basic: readonly Layout[], random: () => number): Layout[] {
  if (given.some(({ length }) => length !== given[0].length)) return [given];
  const known = basic.flatMap(images).find((image) => formatLayout(image) === formatLayout(given));
  const scattered = Array.from({ length: RANDOM_STARTS }, () =>
    tidy(given.map((arc) => ({ ...arc, length: 0.01 - Math.log(1 - random()) }))),
  );
  return [...(known ? [known] : []), given, ...scattered];
}

/** The shape of an order on a polygon: each run of neighbours that one agent finds is an arc. */
export function layoutOfOrder({ s, rho }: Order): Layout {
  const n = rho.length;
  const runs: { owner: number; turn: number; direction: number; vertices: number[] }[] = [];
  rho.forEach((found, j) => {
    const run = runs.findLast(({ owner }) => owner === s[j]);
    const steps = run ? (found - run.vertices[run.vertices.length - 1] + n) % n : 0;
    const direction = steps === 1 ? 1 : steps === n - 1 ? -1 : 0;
    if (run && direction !== 0 && run.direction !== -direction) {
      run.direction = direction;
      run.vertices.push(found);
    } else {
      runs.push({ owner: s[j], turn: j, direction: 0, vertices: [found] });
    }
  });
  const arcs = runs
    .sort((a, b) => a.vertices[0] - b.vertices[0])
    .map(({ owner, turn, direction, vertices }): Arc => ({
      owner,
      turn,
      direction: direction < 0 ? -1 : 1,
      length: (CIRCLE * vertices.length) / n,
      wait: 0,
    }));
  return tidy(arcs);
}
