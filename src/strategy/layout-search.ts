import { seededRandom } from '../model/random.js';
import { shapeKey, type Layout } from './layout.js';
import { growths, rearrangements } from './neighbours.js';
import { SampledPass } from './sampled-pass.js';
import { Tuning, type Stage } from './tuning.js';

const SCREENING: Stage = { step: 0.04, tolerance: 1e-5 };
const REFINING: Stage[] = [
  { step: 0.01, tolerance: 1e-6 },
  { step: 0.004, tolerance: 3e-7 },
];
/** A seed is tuned from near its lengths, lest it leave a narrow valley, and from further off. */
const SEED_SIGMAS = [0.002, 0.15];
const NEIGHBOUR_SIGMA = 0.08;
/** What an arc must save to be worth having, and how close two costs are when they tie. */
const ARC_PRICE = 1e-5;
/** Layouts within this of the best are tuned to the end, and rearranged before the best grows. */
const PROMISING = 0.004;
/** Screening can misjudge a cost by this much. */
const SCREENING_ERROR = 2e-4;
const FINALISTS = 3;

interface Task {
  readonly priority: number;
  readonly parent: Tuning;
  readonly layouts: () => Layout[];
}

/** A best-first search over layouts. It yields often, and `best` is ready from its first yield. */
export class LayoutSearch {
  private tried = 0;
  private readonly pass: SampledPass;
  private readonly random: () => number;
  private readonly tasks: Task[] = [];
  private readonly visits = new Map<string, number>();
  private kept: Tuning[] = [];
  private current?: Tuning;

  constructor(
    private readonly problem: { readonly k: number; readonly w: number },
    seed: number,
  ) {
    this.pass = new SampledPass(problem);
    this.random = seededRandom(seed);
  }

  get best(): Tuning {
    return this.ranked()[0] ?? this.current;
  }

  get shapesTried(): number {
    return this.visits.size;
  }

  /** Tunes the seeds and then `further` other layouts. Yields the fraction done. */
  *run(seeds: readonly Layout[], further: number): Generator<number> {
    const total = seeds.length + further;
    for (const seed of seeds) {
      this.visits.set(shapeKey(seed), 0);
      for (const sigma of SEED_SIGMAS) yield* this.screen(seed, sigma, total);
      this.tried++;
    }
    while (this.tried < total && this.tasks.length > 0) {
      const [{ parent, layouts }] = this.tasks.sort((a, b) => a.priority - b.priority).splice(0, 1);
      for (const layout of layouts()) {
        // Other lengths may lead to another valley, so a shape gets a second chance.
        const key = shapeKey(layout);
        this.visits.set(key, (this.visits.get(key) ?? 0) + 1);
        if (this.visits.get(key)! > 2) continue;
        yield* this.screen(layout, NEIGHBOUR_SIGMA, total, parent);
        if (++this.tried >= total) break;
      }
    }

    const cutoff = this.best.value + SCREENING_ERROR;
    this.kept = this.ranked().filter(({ value }, rank) => rank < FINALISTS && value <= cutoff);
    for (const stage of REFINING) {
      for (const tuning of this.kept) {
        for (const steps = tuning.run(stage); !steps.next().done;) yield 0.95;
      }
      this.kept = [this.best];
    }
  }

  private *screen(
    layout: Layout,
    sigma: number,
    total: number,
    parent?: Tuning,
  ): Generator<number> {
    const { k, w } = this.problem;
    const tuning = new Tuning(this.pass, layout, w > 0 ? 2 : 1, sigma, this.random);
    this.current = tuning;
    const rival = this.kept.length > 0 ? this.best.value + PROMISING : Infinity;
    for (const steps = tuning.run(SCREENING, rival); !steps.next().done;) {
      yield (0.9 * this.tried) / total;
    }

    // Most changes leave the worst exits as they were. Their layouts would crowd out all others.
    if (parent && layout.length > parent.layout.length && score(tuning) >= score(parent)) return;
    const ties = (other: Tuning): boolean =>
      Math.abs(other.value - tuning.value) < ARC_PRICE && other.layout.length <= layout.length;
    if (this.kept.some(ties)) return;
    this.kept.push(tuning);
    const task = (delay: number, layouts: Task['layouts']): number =>
      this.tasks.push({ priority: score(tuning) + delay, parent: tuning, layouts });
    task(0, () => rearrangements(tuning.layout));
    task(PROMISING, () => growths(tuning.layout, 0));
    for (let servant = 1; servant <= k; servant++) {
      task(2 * PROMISING, () => growths(tuning.layout, servant));
    }
  }

  private ranked(): Tuning[] {
    return this.kept.sort((a, b) => score(a) - score(b));
  }
}

function score({ value, layout }: Tuning): number {
  return value + ARC_PRICE * layout.length;
}
