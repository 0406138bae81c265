/** Symmetric positive definite equations in which each row is 0 up to some column, which Cholesky's method keeps so. */
export class Skyline {
  private readonly values: Float64Array;
  /** Where each row's column 0 would be. */
  private readonly origins: Int32Array;

  /** `firsts` has each row's first column that may not be 0. */
  constructor(private readonly firsts: Int32Array) {
    let size = 0;
    this.origins = firsts.map((first, row) => (size += row - first + 1) - row - 1);
    this.values = new Float64Array(size);
  }

  clear(): void {
    this.values.fill(0);
  }

  /** `column` is at most `row`. */
  add(row: number, column: number, value: number): void {
    this.values[this.origins[row]! + column]! += value;
  }

  /** Replaces `sides` by the solution, and spoils the matrix. */
  solve(sides: Float64Array): void {
    const { values, origins, firsts } = this;
    for (let row = 0; row < firsts.length; row++) {
      const [origin, first] = [origins[row]!, firsts[row]!];
      const diagonal = values[origin + row]!;
      let side = sides[row]!;
      for (let column = first; column <= row; column++) {
        const other = origins[column]!;
        let sum = values[origin + column]!;
        for (let at = Math.max(first, firsts[column]!); at < column; at++)
          sum -= values[origin + at]! * values[other + at]!;
        // A pivot that rounding has used up belongs to a direction that nothing decides, and so stays put.
        if (column === row) values[origin + row] = sum > 1e-15 * diagonal ? Math.sqrt(sum) : 1e64;
        else side -= (values[origin + column] = sum / values[other + column]!) * sides[column]!;
      }
      sides[row] = side / values[origin + row]!;
    }
    for (let row = firsts.length - 1; row >= 0; row--) {
      const origin = origins[row]!;
      const value = (sides[row]! /= values[origin + row]!);
      for (let column = firsts[row]!; column < row; column++)
        sides[column]! -= values[origin + column]! * value;
    }
  }
}
