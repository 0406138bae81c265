import { address, type Area } from '../../sheets/address';
import { MOST_COLUMNS } from '../../sheets/limits';
import { isError, representable, toNumber, type ErrorValue, type Value } from './values';

/**
 * The workbook, as a formula sees it. Its sheets lie side by side, each `MOST_COLUMNS` wide, so that a column's
 * number tells its sheet too.
 */
export interface Grid {
  valueAt(row: number, column: number): Value;
  isFormula(row: number, column: number): boolean;
  isSubtotal(row: number, column: number): boolean;
  /** Every cell below this row of the column's sheet is empty. */
  lastRow(column: number): number;
  /** The column of the cell being calculated. */
  ownColumn(): number;
}

/** Counts from 0. */
export function sheetOf(column: number): number {
  return ((column - 1) / MOST_COLUMNS) | 0;
}

export function columnOnSheet(column: number): number {
  return ((column - 1) % MOST_COLUMNS) + 1;
}

export type Operand = Value | Area;

/** A compiled part of a formula. `row` is the row of the cell being calculated. */
export interface Expression {
  value(row: number): Value;
  /** Keeps a reference as it is, since functions such as SUM treat cells and plain values differently. */
  operand(row: number): Operand;
  /** A reference to one cell, which can be read without an area. */
  isCell: boolean;
}

export interface SheetFunction {
  /** The fewest and the most arguments. */
  takes: [number, number];
  compile(grid: Grid, ...inputs: Expression[]): Expression;
}

/** Excel's limit on arguments. */
export const MANY = 255;

export function isArea(operand: Operand): operand is Area {
  return typeof operand === 'object' && 'top' in operand;
}

export function scalar(value: (row: number) => Value): Expression {
  return { value, operand: value, isCell: false };
}

export function constant(value: Value): Expression {
  return scalar(() => value);
}

/** An expression that may stand for cells. */
export function reference(grid: Grid, operand: (row: number) => Operand): Expression {
  return {
    value(row) {
      const result = operand(row);
      if (!isArea(result)) return result;
      const { top, left, bottom, right } = result;
      if (top === bottom && left === right) return grid.valueAt(top, left);
      throw new Error(
        `${address(top, columnOnSheet(left), bottom, columnOnSheet(right))} is used where a single value is needed.`,
      );
    },
    operand,
    isCell: false,
  };
}

/** An expression that reads two numbers and passes on the first error. */
export function arithmetic(
  left: Expression,
  right: Expression,
  operation: (first: number, second: number) => number | ErrorValue,
): Expression {
  return scalar((row) => {
    const first = toNumber(left.value(row));
    if (typeof first !== 'number') return first;
    const second = toNumber(right.value(row));
    if (typeof second !== 'number') return second;
    const result = operation(first, second);
    return typeof result === 'number' ? representable(result) : result;
  });
}

export function height({ top, bottom }: Area): number {
  return bottom - top + 1;
}

export function width({ left, right }: Area): number {
  return right - left + 1;
}

/** Row by row to the end of the sheet, after any `values` so far. Cells for which `skip` is true are left out. */
export function valuesIn(
  grid: Grid,
  area: Area,
  skip?: (row: number, column: number) => boolean,
  values: Value[] = [],
): Value[] {
  const bottom = Math.min(area.bottom, grid.lastRow(area.left));
  for (let row = area.top; row <= bottom; row++) {
    for (let column = area.left; column <= area.right; column++) {
      if (!skip?.(row, column)) values.push(grid.valueAt(row, column));
    }
  }
  return values;
}

/** For arguments that have to be cells: anything else would need array evaluation. */
export function areaOf(input: Expression, row: number): Area | ErrorValue {
  const operand = input.operand(row);
  if (isArea(operand) || isError(operand)) return operand;
  throw new Error('A value is used where a range is needed.');
}
