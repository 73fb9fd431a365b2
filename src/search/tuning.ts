/**
 * How the next witness is chosen. Any values give a correct search, and only its speed depends on
 * them. scripts/tune-search.ts looks for better ones. A gain is how far a witness raises a node's
 * value, and slack is the threshold less that value.
 */
export const TUNING = {
  /** A subtree's size is taken to go as this power of its slack, plus `childCost` for each child. */
  sizePower: 1.38,
  childCost: 0.02,
  /** A witness shrinks the tree if it leaves less than this of its size: with several children, or one. */
  shrinking: 0.9,
  shrinkingAlone: 0.95,
  /** Below these sizes it counts as a success, and no other candidate is tried. */
  success: 0.7,
  enough: 0.3,
  /** Where none shrinks: what one more node costs, and what each part of the slack gained is worth. */
  nodeCost: 0.2,
  gainBonus: 5,
  /** A harmless zigzag costs this many times more. In larger teams, putting those off does more harm. */
  zigzag: 8,
  zigzagAgents: 3,
  /** A gap that one agent walks across hides little, and less the narrower it is. */
  inside: 0.3,
  insidePower: 1,
  insideTrackedPower: 0.7,
  /** How many successes are remembered, and what each adds to the width of its gap. */
  memory: 28,
  activity: 1.36,
  /** How many trials a node repeats: where successes were, of the best so far, and of the oldest. */
  recent: 3,
  promising: 2,
  stale: 2,
  staleBeforeBranching: 6,
  /** A trial ages by one with each witness, and by this much when the slack shrinks e times. */
  ageBySlack: 10,
  /** A trial overlooks gains below this part of the slack, and halves the others' bracket so often. */
  leastGain: 0.03,
  bisections: 2,
  /** A node's value is known to this part of its slack. */
  precision: 0.02,
};
