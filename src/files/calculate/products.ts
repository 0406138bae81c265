/** SUMPRODUCT, whose arguments may do arithmetic on whole ranges, as in `(A1:A9>0)*B1:B9`. */
import type { Area } from '../../sheets/address';
import { height, isArea, scalar, width, type Expression, type Grid } from './expression';
import { listingOf, usedCells } from './listing';
import { BAD_VALUE, isError, representable, type Value } from './values';

/** Turns an expression that may be a range into one that gives each of its cells in turn. */
export type Elements = (input: Expression) => Expression;

export function sumProduct(grid: Grid, compilers: ((elements: Elements) => Expression)[]): Expression {
  const inputs: { input: Expression; factor: number }[] = [];
  let current: ((at: number) => Value)[] = [];
  let at = 0;
  const factors = compilers.map((compile, factor) =>
    compile((input) => {
      const index = inputs.push({ input, factor }) - 1;
      return scalar(() => current[index]?.(at));
    }),
  );

  return scalar((row) => {
    const areas: Area[] = [];
    const ranged = new Set<number>();
    // Every cell is read first, since one of them may have this same formula.
    const readers = inputs.map(({ input, factor }): ((place: number) => Value) => {
      const operand = input.operand(row);
      if (!isArea(operand)) return () => operand;
      const { values } = listingOf(grid, operand);
      if (height(operand) * width(operand) === 1) return () => values[0];
      areas.push(operand);
      ranged.add(factor);
      return (place) => values[place];
    });
    const [first] = areas;
    // A single value is spread over a range within an argument, but not from one argument to another.
    if (first && ranged.size < factors.length) return BAD_VALUE;
    if (first && areas.some((area) => height(area) !== height(first) || width(area) !== width(first))) {
      if (areas.length === factors.length) return BAD_VALUE;
      throw new Error('SUMPRODUCT is supported for ranges of one shape only.');
    }
    const all = first ? height(first) * width(first) : 1;
    const used = Math.max(0, ...areas.map((area) => usedCells(grid, area)));
    current = readers;
    let total = 0;
    // The cells past the end of the sheet are all alike, so the first of them stands for the rest.
    for (at = 0; at <= used && at < all; at++) {
      let product = at < used ? 1 : all - used;
      for (const factor of factors) {
        const value = factor.value(row);
        if (isError(value)) return value;
        product *= typeof value === 'number' ? value : 0;
      }
      total += product;
    }
    return representable(total);
  });
}
