import type { Distances } from '../scaling.js';

/** The distortion of putting point i at coordinates[i]: an upper bound on the least distortion. */
export function distortionOf(distances: Distances, coordinates: number[][]): number {
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < distances.length; i++) {
    for (let j = 0; j < i; j++) {
      const apart = Math.hypot(...coordinates[i].map((x, axis) => x - coordinates[j][axis]));
      least = Math.min(least, apart / distances[i][j]);
      most = Math.max(most, apart / distances[i][j]);
    }
  }
  return most / least;
}

/**
 * The lower bound on the least distortion that P = B·Bᵀ gives, where each column of B sums to
 * zero (Linial, London and Rabinovich).
 *
 * Scale an embedding x so that d_ij ≤ |x_i − x_j| ≤ c·d_ij. The rows of P sum to zero, so
 * Σ P_ij |x_i − x_j|² = −2 Σ P_ij ⟨x_i, x_j⟩, which is at most 0 as P is positive semidefinite. So the
 * terms with P_ij > 0, at least Σ P_ij d_ij², are outweighed by the rest, at most c² Σ |P_ij| d_ij².
 */
export function boundFromDual(distances: Distances, factor: number[][]): number {
  let [positive, negative] = [0, 0];
  for (let i = 0; i < distances.length; i++) {
    for (let j = 0; j < i; j++) {
      const p = factor[i].reduce((sum, entry, column) => sum + entry * factor[j][column], 0);
      if (p > 0) positive += p * distances[i][j] ** 2;
      else negative -= p * distances[i][j] ** 2;
    }
  }
  return negative > 0 ? Math.sqrt(positive / negative) : 1;
}

/** Scales B and rounds it to whole numbers, so that its columns can sum to zero exactly. */
export function balanced(factor: number[][]): number[][] {
  const largest = Math.max(...factor.map((row) => Math.max(...row.map(Math.abs))));
  // 2^40 leaves room for the sum of thousands of rows in a double's 53 bits.
  const scale = largest > 0 ? 2 ** 40 / largest : 0;
  const rows = factor.slice(1).map((row) => row.map((entry) => Math.round(entry * scale) + 0));
  const first = factor[0].map((_, column) => rows.reduce((sum, row) => sum - row[column], 0));
  return [first, ...rows];
}
