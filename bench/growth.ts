// How the exact search's time grows with n: the power of n that fits best, on one thread.
import { sweep } from '../dist/index.js';

const SIZES = new Map([
  [1, [32, 48, 64, 96, 128, 192, 256, 384]],
  [2, [32, 48, 64, 96, 128, 192, 256]],
  [3, [24, 32, 48, 64, 96, 128]],
  [4, [16, 24, 32, 48, 64]],
]);

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

// The first search also pays for compiling.
await sweep({ n: 40, k: 2, exact: true, threads: 1 });
for (const [k, sizes] of SIZES) {
  const seconds: number[] = [];
  for (const n of sizes) {
    const began = performance.now();
    await sweep({ n, k, exact: true, threads: 1 });
    seconds.push((performance.now() - began) / 1000);
  }
  const [xs, ys] = [sizes.map(Math.log), seconds.map(Math.log)];
  const power =
    (mean(xs.map((x, i) => x * ys[i])) - mean(xs) * mean(ys)) /
    (mean(xs.map((x) => x * x)) - mean(xs) ** 2);
  const times = sizes.map((n, i) => `${n}: ${seconds[i].toFixed(2)} s`).join(', ');
  console.log(`k = ${k}: about n^${power.toFixed(1)} (${times})`);
}
