/** Where one agent can be: a region of the plane, or of an arbitrary metric. */
export interface Whereabouts {
  setEverywhere(): void;
  setPoint(x: number, y: number): void;
  /** Lets the agent walk so far. */
  grow(length: number): void;
  distanceTo(x: number, y: number): number;
  /** Keeps what lies in a disk, and tells whether anything does. */
  cut(x: number, y: number, radius: number): boolean;
}
