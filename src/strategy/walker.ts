import { Region } from '../geometry/region.js';
import { arcsInTurn, type Layout } from './layout.js';

/** An arc as its owner walks it. */
export interface Tour {
  /** Its place in the layout. */
  readonly index: number;
  readonly from: number;
  readonly direction: number;
  readonly length: number;
  readonly wait: number;
}

/** One agent during a sampled pass: on an arc, or free within a region. */
export class Walker {
  /** Where it can be while free. Kept only for an agent of positive weight. */
  readonly region = new Region();
  private tours: Tour[] = [];
  private turn = 0;
  searching = false;
  /** When the present arc began, or the earliest that the next one may. */
  start = 0;
  private targetX = 0;
  private targetY = 0;

  constructor(
    readonly agent: number,
    readonly weight: number,
    readonly speed: number,
  ) {}

  /** The arc that it is on, or goes to next. */
  get tour(): Tour {
    return this.tours[this.turn];
  }

  get finished(): boolean {
    return this.turn === this.tours.length;
  }

  /** Puts the agent at the centre at time 0. `bounds` holds the angle at which each arc begins. */
  reset(layout: Layout, bounds: readonly number[]): void {
    this.tours = arcsInTurn(layout, this.agent).map((index) => {
      const { direction, length, wait } = layout[index];
      return { index, from: bounds[direction > 0 ? index : index + 1], direction, length, wait };
    });
    this.turn = 0;
    this.release(0, 0, 0);
  }

  /** How fast its angle grows on the present arc. */
  get turning(): number {
    return this.tour.direction * this.speed;
  }

  angleAt(t: number): number {
    return this.tour.from + this.turning * (t - this.start);
  }

  /** When it next starts or ends an arc, if no exit holds it back before then. */
  nextChange(t: number): number {
    if (this.finished) return Infinity;
    if (this.searching) return this.start + this.tour.length / this.speed;
    if (this.weight === 0 || t < this.start) return this.start;
    return t + this.region.distanceTo(this.targetX, this.targetY) / this.speed;
  }

  beginArc(t: number): void {
    this.searching = true;
    this.start = t;
  }

  endArc(t: number): void {
    const angle = this.tour.from + this.tour.direction * this.tour.length;
    this.turn++;
    this.release(Math.cos(angle), Math.sin(angle), t);
  }

  private release(x: number, y: number, t: number): void {
    this.searching = false;
    this.region.setPoint(x, y);
    if (this.finished) return;
    this.targetX = Math.cos(this.tour.from);
    this.targetY = Math.sin(this.tour.from);
    this.start = t + Math.hypot(this.targetX - x, this.targetY - y) / this.speed + this.tour.wait;
  }
}
