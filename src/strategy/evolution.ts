import { CholeskyDecomposition, Matrix } from 'ml-matrix';

export interface Generation {
  readonly best: number[];
  readonly bestScore: number;
  /** How far the middle score lies above the best. It tends to 0 as the search settles. */
  readonly spread: number;
}

/**
 * CMA-ES, with the usual constants (Hansen, arXiv 1604.00772) and a Cholesky factor for the square
 * root of the covariance. It uses only ranks, and follows the sharp valleys of a maximum of costs.
 */
export class Evolution {
  private readonly weights: number[];
  private readonly mu: number;
  private readonly covariance: number[][];
  private factor: number[][];
  private readonly stepPath: number[];
  private readonly covariancePath: number[];

  constructor(
    private mean: number[],
    public sigma: number,
    private readonly random: () => number,
  ) {
    const parents = 2 + Math.floor(1.5 * Math.log(mean.length + 1));
    const raw = Array.from({ length: parents }, (_, i) => Math.log((parents + 0.5) / (i + 1)));
    this.weights = raw.map((weight) => weight / raw.reduce((a, b) => a + b));
    this.mu = 1 / dot(this.weights, this.weights);
    this.covariance = Matrix.eye(mean.length).to2DArray();
    this.factor = Matrix.eye(mean.length).to2DArray();
    this.stepPath = mean.map(() => 0);
    this.covariancePath = mean.map(() => 0);
  }

  /** Scores one generation, and moves towards its lowest scores. */
  advance(score: (x: number[]) => number): Generation {
    const ranked = Array.from({ length: 2 * this.weights.length }, () => {
      const z = this.mean.map(() => this.normal());
      const step = this.factor.map((row) => dot(row, z));
      const x = this.mean.map((m, i) => m + this.sigma * step[i]);
      return { z, step, x, score: score(x) };
    }).sort((a, b) => a.score - b.score);
    const parents = ranked.slice(0, this.weights.length);
    const average = (field: 'z' | 'step' | 'x'): number[] =>
      this.mean.map((_, i) =>
        parents.reduce((sum, p, r) => sum + this.weights[r] * p[field][i], 0),
      );

    this.mean = average('x');
    this.adaptCovariance(
      average('step'),
      parents.map(({ step }) => step),
    );
    this.adaptSigma(average('z'));
    const [{ x: best, score: bestScore }] = ranked;
    return { best, bestScore, spread: ranked[parents.length].score - bestScore };
  }

  private adaptCovariance(meanStep: number[], steps: number[][]): void {
    const { mu, weights, covariance, covariancePath: path } = this;
    const n = path.length;
    const rankOne = 2 / ((n + 1.3) ** 2 + mu);
    const rankMu = Math.min(1 - rankOne, (2 * (mu - 1.75 + 1 / mu)) / ((n + 2) ** 2 + mu));
    this.cumulate(path, meanStep, (4 + mu / n) / (n + 4 + (2 * mu) / n));
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const learnt = steps.reduce((sum, step, r) => sum + weights[r] * step[i] * step[j], 0);
        const kept = (1 - rankOne - rankMu) * covariance[i][j];
        covariance[i][j] = covariance[j][i] = kept + rankOne * path[i] * path[j] + rankMu * learnt;
      }
    }
    const cholesky = new CholeskyDecomposition(covariance);
    if (cholesky.isPositiveDefinite()) this.factor = cholesky.lowerTriangularMatrix.to2DArray();
  }

  private adaptSigma(meanZ: number[]): void {
    const { mu, stepPath: path } = this;
    const n = path.length;
    const rate = (mu + 2) / (n + mu + 5);
    this.cumulate(path, meanZ, rate);
    const expectedLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
    this.sigma *= Math.exp((rate / (1 + rate)) * (Math.sqrt(dot(path, path)) / expectedLength - 1));
  }

  private cumulate(path: number[], step: number[], rate: number): void {
    const gain = Math.sqrt(rate * (2 - rate) * this.mu);
    step.forEach((value, i) => (path[i] = (1 - rate) * path[i] + gain * value));
  }

  private normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.random())) * Math.cos(2 * Math.PI * this.random());
  }
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}
