import type { Whereabouts } from './whereabouts.js';

const STRIDE = 3;

/**
 * A region in an arbitrary metric, where disks that meet in pairs have a common point. So it is just
 * a list of disks, and its distance to a point is the greatest of theirs.
 */
export class MetricRegion implements Whereabouts {
  private disks = new Float64Array(16 * STRIDE);
  private end = 0;

  setEverywhere(): void {
    this.end = 0;
  }

  setPoint(x: number, y: number): void {
    this.end = 0;
    this.cut(x, y, 0);
  }

  grow(length: number): void {
    for (let at = 2; at < this.end; at += STRIDE) this.disks[at] += length;
  }

  distanceTo(x: number, y: number): number {
    const { disks, end } = this;
    let greatest = 0;
    for (let at = 0; at < end; at += STRIDE) {
      const dx = x - disks[at];
      const dy = y - disks[at + 1];
      greatest = Math.max(greatest, Math.sqrt(dx * dx + dy * dy) - disks[at + 2]);
    }
    return greatest;
  }

  cut(x: number, y: number, radius: number): boolean {
    const { disks, end } = this;
    for (let at = 0; at < end; at += STRIDE) {
      const dx = x - disks[at];
      const dy = y - disks[at + 1];
      const apart = Math.sqrt(dx * dx + dy * dy);
      if (apart > radius + disks[at + 2]) return false;
      if (apart + disks[at + 2] <= radius) return true;
    }
    if (end === disks.length) {
      this.disks = new Float64Array(2 * end);
      this.disks.set(disks);
    }
    this.disks[end] = x;
    this.disks[end + 1] = y;
    this.disks[end + 2] = radius;
    this.end += STRIDE;
    return true;
  }
}
