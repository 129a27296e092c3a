/** `lower ≤ Σ values[i] · x[columns[i]] ≤ upper`. */
export interface Row {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** A linear expression under construction. */
export class Sum {
  private readonly terms = new Map<number, number>();

  add(column: number, factor: number): this {
    this.terms.set(column, (this.terms.get(column) ?? 0) + factor);
    return this;
  }

  addSum(other: Sum | undefined, factor: number): this {
    other?.terms.forEach((value, column) => this.add(column, factor * value));
    return this;
  }

  valueAt(values: Float64Array): number {
    let total = 0;
    this.terms.forEach((factor, column) => (total += factor * values[column]));
    return total;
  }

  between(lower: number, upper: number): Row {
    const terms = [...this.terms].filter(([, factor]) => factor !== 0);
    return {
      columns: terms.map(([column]) => column),
      values: terms.map(([, factor]) => factor),
      lower,
      upper,
    };
  }
}
