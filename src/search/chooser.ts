import type { Candidate } from './candidates.js';
import { isRefutedWhenFilled } from './filling.js';
import type { NodeTest } from './node-test.js';
import type { Routes } from './routes.js';
import type { Trial, Trials } from './trials.js';
import { TUNING } from './tuning.js';

// Candidates are ranked by a number, least first. These stand for whole classes.
const REFUTES = -Infinity;
const UNTRIED = -100;
/** Plus the size of the subtrees left, for a witness that makes the tree smaller. */
const SHRINKS = -10;

interface Entry {
  readonly target: number;
  /** The candidate's width, more for each recent success in its stretch. */
  readonly promise: number;
  readonly successes: number;
  rank: number;
  isFresh: boolean;
}

/**
 * Picks the next witness. Trying every candidate would be nearly all the search's work, so it goes
 * by the trials made higher up, and repeats only those most likely to matter.
 */
export class Chooser {
  /** The last witnesses that made a subtree much smaller. Their neighbourhood tends to do so again. */
  private recent: number[] = [];
  private best: Entry | null = null;
  private value = 0.5;
  private threshold = 0.5;

  constructor(
    private readonly routes: Routes,
    private readonly test: NodeTest,
    private readonly trials: Trials,
  ) {}

  forget(): void {
    this.recent = [];
  }

  choose(candidates: readonly Candidate[], value: number, threshold: number): number {
    [this.value, this.threshold, this.best] = [value, threshold, null];
    const entries = candidates.map((candidate) => this.entryOf(candidate));

    const successful = entries.filter(({ successes }) => successes > 0);
    successful.sort((a, b) => b.successes - a.successes);
    for (const entry of successful.slice(0, TUNING.recent)) this.refresh(entry);

    entries.sort((a, b) => (a.rank < b.rank ? -1 : a.rank > b.rank ? 1 : 0));
    for (const [i, entry] of entries.entries()) {
      const isDue = i < TUNING.promising || entry.rank === UNTRIED || entry.rank < this.best!.rank;
      if (!isDue || this.isSettled()) break;
      this.refresh(entry);
    }
    if (!this.isSettled()) this.refreshStalest(entries);

    const { target, rank } = this.best!;
    if (rank < SHRINKS + TUNING.success) this.recent.push(target);
    if (this.recent.length > TUNING.memory) this.recent.shift();
    const branchesInVain = rank > 0 && this.trials.of(target)!.places.length > 1;
    return (branchesInVain && this.filler(candidates)) || target;
  }

  /** The middle of the widest gap within an arc, if filling all such gaps would refute the node. */
  private filler(candidates: readonly Candidate[]): number | null {
    const { routes, test, trials, value, threshold } = this;
    const gaps = candidates.filter(
      ({ target, walkedFrom }) => walkedFrom && (trials.of(target)?.places.length ?? 1) === 1,
    );
    if (!isRefutedWhenFilled(routes, test, gaps, threshold - value, threshold)) return null;
    const { target } = gaps.reduce((a, b) => (b.before - b.after > a.before - a.after ? b : a));
    trials.make(target, value, threshold);
    return target;
  }

  private entryOf({ target, width, after, before }: Candidate): Entry {
    let successes = 0;
    for (const v of this.recent) if (v > after && v < before) successes++;
    const promise = width * (1 + TUNING.activity * successes);
    const trial = this.trials.of(target);
    const rank = trial ? this.rankOf(trial, promise) : UNTRIED;
    return { target, promise, successes, rank, isFresh: false };
  }

  /** A subtree's size goes roughly as a power of its slack. Where none shrinks, wide stretches come first. */
  private rankOf(trial: Trial, promise: number): number {
    const { gains } = trial;
    if (gains.length === 0) return REFUTES;
    const slack = this.threshold - this.value;
    let size = -TUNING.childCost;
    let mostKept = 0;
    for (const gain of gains) {
      const kept = Math.max(0.02, 1 - gain / slack);
      size += (kept === 1 ? 1 : kept ** TUNING.sizePower) + TUNING.childCost;
      mostKept = Math.max(mostKept, kept);
    }
    if (size < (gains.length === 1 ? TUNING.shrinkingAlone : TUNING.shrinking))
      return SHRINKS + size;
    const loss =
      (Math.max(0, size - 1) + TUNING.nodeCost) * (this.zigzags(trial) ? TUNING.zigzag : 1);
    return loss / (promise * (1 + TUNING.gainBonus * (1 - mostKept)));
  }

  /** Whether one agent can take the witness at two places for nothing, as it can with time to spare. */
  private zigzags({ places, gains }: Trial): boolean {
    const { finder, arena } = this.routes;
    if (gains.length < 2 || arena.agents > TUNING.zigzagAgents) return false;
    const finders = places.filter((_, i) => gains[i] === 0).map((place) => finder[place]);
    return finders.some((agent, i) => finders.indexOf(agent) < i);
  }

  private isSettled(): boolean {
    return this.best !== null && this.best.rank < SHRINKS + TUNING.enough;
  }

  private refresh(entry: Entry): void {
    if (entry.isFresh || this.isSettled()) return;
    const trial = this.trials.make(entry.target, this.value, this.threshold);
    entry.rank = this.rankOf(trial, entry.promise);
    entry.isFresh = true;
    if (this.best === null || entry.rank < this.best.rank) this.best = entry;
  }

  /** A trial ages with each witness since, and as the slack shrinks. Branching deserves a longer look. */
  private refreshStalest(entries: readonly Entry[]): void {
    const slack = this.threshold - this.value;
    const stale = entries
      .filter(({ isFresh }) => !isFresh)
      .map((entry) => {
        const trial = this.trials.of(entry.target)!;
        const age =
          this.routes.witnesses -
          trial.witnesses +
          TUNING.ageBySlack * Math.log(trial.slack / slack);
        return { entry, need: entry.promise * age };
      })
      .sort((a, b) => b.need - a.need);
    for (const [i, { entry }] of stale.entries()) {
      const branches = this.trials.of(this.best!.target)!.places.length > 1;
      if (i >= (branches ? TUNING.staleBeforeBranching : TUNING.stale)) return;
      this.refresh(entry);
    }
  }
}
