import {
  areaOf,
  constant,
  isArea,
  MANY,
  scalar,
  valuesIn,
  type Expression,
  type Grid,
  type SheetFunction,
} from './expression';
import {
  BAD_NUMBER,
  DIVISION_BY_ZERO,
  NOT_AVAILABLE,
  isError,
  representable,
  toNumber,
  type ErrorValue,
  type Value,
} from './values';

export const AGGREGATES: Record<string, SheetFunction> = {
  SUM: ofValues(sum),
  MIN: ofValues((values) => extreme(values, Math.min)),
  MAX: ofValues((values) => extreme(values, Math.max)),
  COUNT: ofValues((values) => countOf(values, isNumber)),
  COUNTA: ofValues((values) => countOf(values, (value) => value !== undefined)),
  LARGE: ranked((sorted, position) => sorted[sorted.length - Math.ceil(position)]),
  SMALL: ranked((sorted, position) => sorted[Math.floor(position) - 1]),
  AVERAGE: ofValues((values) => {
    const [total, count] = [sum(values), countOf(values, isNumber)];
    if (isError(total)) return total;
    return count ? total / count : DIVISION_BY_ZERO;
  }),
  RANK: {
    takes: [2, 3],
    compile: (grid, input, range, rising = constant(0)) =>
      scalar((row) => {
        const number = toNumber(input.value(row));
        if (isError(number)) return number;
        const sorted = sortedIn(grid, range, row);
        if (!(sorted instanceof Float64Array)) throw new Error('RANK is not supported among errors.');
        const below = countWhile(sorted.length, (at) => sorted[at]! < number);
        if (sorted[below] !== number) return NOT_AVAILABLE;
        const order = toNumber(rising.value(row));
        if (isError(order)) return order;
        return 1 + (order ? below : sorted.length - countWhile(sorted.length, (at) => sorted[at]! <= number));
      }),
  },
  SUBTOTAL: {
    takes: [2, MANY],
    compile: (grid, kind, ...ranges) =>
      scalar((row) => {
        const code = kind.value(row);
        // No row of a new sheet is hidden, so the two agree.
        if (code !== 9 && code !== 109) throw new Error('SUBTOTAL is supported with 9 and 109 only.');
        const areas = ranges.map((range) => areaOf(range, row));
        return sum(areas.flatMap((area) => (isError(area) ? area : valuesIn(grid, area, grid.isSubtotal))));
      }),
  },
};

/** How many places pass a test that holds up to some place, and never after it. */
export function countWhile(length: number, holds: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function countOf(values: Value[], test: (value: Value) => boolean): number {
  let count = 0;
  for (const value of values) if (test(value)) count++;
  return count;
}

function isNumber(value: Value): value is number {
  return typeof value === 'number';
}

/** A value given directly is turned into a number. In a cell, text and TRUE or FALSE stay as they are. */
function gather(grid: Grid, inputs: Expression[], row: number): Value[] {
  const values: Value[] = [];
  for (const input of inputs) {
    const operand = input.isCell ? input.value(row) : input.operand(row);
    if (isArea(operand)) valuesIn(grid, operand, undefined, values);
    else values.push(input.isCell ? operand : toNumber(operand));
  }
  return values;
}

function ofValues(operation: (values: Value[]) => Value): SheetFunction {
  return {
    takes: [1, MANY],
    compile: (grid, ...inputs) => scalar((row) => operation(gather(grid, inputs, row))),
  };
}

export function sum(values: Value[]): number | ErrorValue {
  return (
    values.find(isError) ?? representable(values.filter(isNumber).reduce((total, next) => total + next, 0))
  );
}

export function extreme(
  values: Value[],
  pick: (first: number, second: number) => number,
): number | ErrorValue {
  let best: number | undefined;
  for (const value of values) {
    if (isNumber(value)) best = pick(best ?? value, value);
    else if (isError(value)) return value;
  }
  return best ?? 0;
}

/** A column is often asked for each of its ranks in turn, so it is sorted once. */
const SORTED = new WeakMap<Grid, Map<string, Float64Array | ErrorValue>>();

function sortedIn(grid: Grid, range: Expression, row: number): Float64Array | ErrorValue {
  const known = SORTED.get(grid) ?? new Map<string, Float64Array | ErrorValue>();
  SORTED.set(grid, known);
  const key = JSON.stringify(range.operand(row));
  let sorted = known.get(key);
  if (!sorted) {
    const values = gather(grid, [range], row);
    known.set(key, (sorted = values.find(isError) ?? Float64Array.from(values.filter(isNumber)).sort()));
  }
  return sorted;
}

function ranked(pick: (sorted: Float64Array, position: number) => number | undefined): SheetFunction {
  return {
    takes: [2, 2],
    compile: (grid, range, rank) =>
      scalar((row) => {
        const sorted = sortedIn(grid, range, row);
        if (!(sorted instanceof Float64Array)) return sorted;
        const position = toNumber(rank.value(row));
        return isError(position) ? position : (pick(sorted, position) ?? BAD_NUMBER);
      }),
  };
}
