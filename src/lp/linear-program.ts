interface Term {
  readonly column: number;
  readonly coefficient: number;
}

export function term(column: number, coefficient: number): Term {
  return { column, coefficient };
}

/** Minimise one variable, over finite bounds on each variable and rows Σ a·x ≥ b. */
export class LinearProgram {
  objectiveColumn = 0;
  /** Set if the rows keep every variable at most the objective. */
  objectiveIsGreatest = false;
  readonly colLower: number[] = [];
  readonly colUpper: number[] = [];
  readonly rowLower: number[] = [];
  // The rows, in compressed sparse form.
  readonly starts: number[] = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];

  /** Returns the new variable's column. */
  addVariable(lower: number, upper: number): number {
    this.colLower.push(lower);
    return this.colUpper.push(upper) - 1;
  }

  /** A column may appear in one term only. */
  addRow(terms: readonly Term[], atLeast: number): void {
    for (const { column, coefficient } of terms) {
      if (coefficient === 0) continue;
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(atLeast);
  }

  /** The most by which x breaks a bound or a row; NaN if it holds one. */
  violation(x: ArrayLike<number>): number {
    let worst = 0;
    this.colLower.forEach((lower, column) => {
      worst = Math.max(worst, lower - x[column], x[column] - this.colUpper[column]);
    });
    this.rowLower.forEach((atLeast, row) => {
      let activity = 0;
      for (let entry = this.starts[row]; entry < this.starts[row + 1]; entry++) {
        activity += this.values[entry] * x[this.indices[entry]];
      }
      worst = Math.max(worst, atLeast - activity);
    });
    return worst;
  }

  /**
   * The Lagrangian bound on the minimum. It holds for any multipliers, since x is boxed.
   * A `feasible` value can narrow the box, and so what rounding in the multipliers costs.
   */
  dualBound(rowDuals: ArrayLike<number>, feasible = Infinity): number {
    const ceiling = this.objectiveIsGreatest ? feasible : Infinity;
    const reducedCosts = new Float64Array(this.colLower.length);
    reducedCosts[this.objectiveColumn] = 1;
    let bound = 0;
    this.rowLower.forEach((atLeast, row) => {
      const multiplier = Math.max(0, rowDuals[row]);
      bound += multiplier * atLeast;
      for (let entry = this.starts[row]; entry < this.starts[row + 1]; entry++) {
        reducedCosts[this.indices[entry]] -= multiplier * this.values[entry];
      }
    });
    return reducedCosts.reduce(
      (sum, cost, column) =>
        sum + cost * (cost > 0 ? this.colLower[column] : Math.min(this.colUpper[column], ceiling)),
      bound,
    );
  }
}
