// Looks for better constants for src/search/tuning.ts, one constant at a time. It prints each gain.
//   npx tsx scripts/tune-search.ts [constants to vary…]
import { Scheduler } from '../src/runner/scheduler.js';
import { freshState } from '../src/runner/state.js';
import { Stopper } from '../src/runner/stopper.js';
import { polygonBoundFor } from '../src/results/disk-bound/polygon.js';
import { boundPlan } from '../src/search/plan.js';
import { TUNING } from '../src/search/tuning.js';

/** Bounds for the disk, each a few seconds' work. */
const CASES = [
  { n: 768, k: 1, w: 0, bound: 4.813 },
  { n: 768, k: 2, w: 0, bound: 3.827 },
  { n: 544, k: 3, w: 0, bound: 3.367 },
  { n: 160, k: 4, w: 0, bound: 3.078 },
  { n: 96, k: 6, w: 0, bound: 2.718 },
];
const MOST_SECONDS = 30;
const FACTORS = [1.4, 1 / 1.4];
/** Timing noise is about as large as this. */
const LEAST_GAIN = 0.05;

/** The mean logarithm of the processor's time, so that each case counts alike. */
async function score(): Promise<number> {
  let sum = 0;
  for (const { bound, ...problem } of CASES) {
    const plan = boundPlan(problem, 'plane', polygonBoundFor(problem, bound));
    const before = process.cpuUsage();
    await new Scheduler(plan, freshState(null)).run(new Stopper(MOST_SECONDS));
    sum += Math.log(process.cpuUsage(before).user);
  }
  return sum / CASES.length;
}

const names = Object.keys(TUNING) as (keyof typeof TUNING)[];
const asked = process.argv.slice(2);
// The first run also pays for compiling.
await score();
let best = await score();
for (const name of names.filter((one) => asked.length === 0 || asked.includes(one))) {
  for (const factor of FACTORS) {
    const kept = TUNING[name];
    TUNING[name] = kept > 1 && Number.isInteger(kept) ? Math.round(kept * factor) : kept * factor;
    const tried = await score();
    if (tried > best - LEAST_GAIN) TUNING[name] = kept;
    else {
      console.log(
        `${name}: ${TUNING[name]} takes ${Math.exp(tried - best).toFixed(2)} of the time`,
      );
      best = tried;
      break;
    }
  }
}
console.log(TUNING);
