import type { Range, Tick } from './chart.js';

export interface Axis {
  readonly range: Range;
  readonly ticks: readonly Tick[];
}

/** The range of the finite values, widened by a share of itself on each side. It is never empty. */
export function rangeOf(values: readonly number[], margin: number): Range {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [0, 1];
  const least = finite.reduce((a, b) => Math.min(a, b));
  const most = finite.reduce((a, b) => Math.max(a, b));
  const unit = least > 0 ? 10 ** Math.floor(Math.log10(most)) : 1;
  // Differences below this are rounding noise, which an axis should not magnify.
  if (most - least < 1e-6 * unit) return [least - 0.05 * unit, most + 0.05 * unit];
  return [least - margin * (most - least), most + margin * (most - least)];
}

/** At most `count` + 1 ticks, at multiples of 1, 2 or 5 times a power of ten. */
export function roundTicks([least, most]: Range, count: number, smallestStep = 0): Tick[] {
  const rough = Math.max((most - least) / count, smallestStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * (1 - 1e-9)) ?? 10);
  const digits = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const ticks: Tick[] = [];
  for (let i = Math.ceil(least / step - 1e-9); i <= most / step + 1e-9; i++) {
    const value = Number((i * step).toFixed(digits)) + 0;
    ticks.push({ value, text: value.toFixed(digits).replace('-', '−') });
  }
  return ticks;
}

/** For an axis of exponents: a tick at each power of ten. */
export function powerTicks([least, most]: Range): Tick[] {
  const ticks: Tick[] = [];
  for (let value = Math.ceil(least); value <= most; value++) {
    ticks.push({ value: value + 0, text: (10 ** value).toFixed(Math.max(0, -value)) });
  }
  return ticks;
}
