// What a second thread gains on a long search, beside what a second process gains on this machine.
import { benchmark, measure } from './measure.js';

const LEAST_SPEED_UP = 1.7;

const search = (threads: number): string[] =>
  `disk --k 4 --at-least 3.096 --format json --threads ${threads}`.split(' ');

const one = await benchmark(search(1));
const two = await benchmark(search(2));
if (one.stdout !== two.stdout) throw new Error('the result depends on the number of threads');
const pair = await Promise.all([measure(search(1)), measure(search(1))]);

const byThreads = one.seconds / two.seconds;
const byProcesses = (2 * one.seconds) / Math.max(...pair.map(({ seconds }) => seconds));
const isMet = byThreads >= Math.min(LEAST_SPEED_UP, byProcesses);
if (!isMet) process.exitCode = 1;
console.log(
  `two threads: ${byThreads.toFixed(2)} times as fast; two processes: ${byProcesses.toFixed(2)} ` +
    `(target ${LEAST_SPEED_UP}, or as processes: ${isMet ? 'met' : 'MISSED'})`,
);
