import { EpqError } from '../model/errors';
import { cellError, notAvailable } from './cell-error';
import type { Matrix } from './cells';

export type Result = (number | string | CustomFunctions.Error)[][];

type Compute = (cells: readonly unknown[]) => number;

/** An argument of more than one cell. */
interface Spread {
  index: number;
  rows: Matrix;
  isTall: boolean;
  isWide: boolean;
}

/** The rows of one worksheet column. A row times a column can ask for far more, and would hang Excel. */
const MOST_CELLS = 1_048_576;

/**
 * Applies `compute` across ranges as Excel's operators do: a single row or column stretches to fit,
 * and a range that falls short gives #N/A. A bad element spoils only its own cell.
 */
export function broadcast(ranges: Matrix[], compute: Compute): Result {
  const height = Math.max(...ranges.map((range) => range.length));
  const width = Math.max(...ranges.map((range) => range[0]?.length ?? 0));
  if (height * width > MOST_CELLS) {
    throw new EpqError(
      `The ranges make ${height} × ${width} results, and the limit is ${MOST_CELLS}. Use smaller ranges.`,
    );
  }
  // Single values are put in place once, and only the ranges are read again for each result.
  const cells = ranges.map((range) => range[0]?.[0]);
  const spread = ranges.flatMap((rows, index) => {
    const [isTall, isWide] = [rows.length !== 1, rows[0]?.length !== 1];
    return isTall || isWide ? [{ index, rows, isTall, isWide }] : [];
  });

  const result: Result = new Array(height);
  for (let row = 0; row < height; row++) {
    const line: Result[number] = [computeAt(spread, cells, compute, row, 0)];
    for (let column = 1; column < width; column++) line.push(computeAt(spread, cells, compute, row, column));
    result[row] = line;
  }
  return result;
}

/** Not a closure, which V8 would optimise afresh for each call. */
function computeAt(
  spread: Spread[],
  cells: unknown[],
  compute: Compute,
  row: number,
  column: number,
): number | CustomFunctions.Error {
  for (const { index, rows, isTall, isWide } of spread) {
    // With [] in place of at(), V8 converts every row to one common layout, which costs more than the model.
    const cell = rows[isTall ? row : 0]?.at(isWide ? column : 0);
    if (cell === undefined)
      return notAvailable('The ranges differ in size. Give each the same number of rows and columns.');
    cells[index] = cell;
  }
  try {
    return compute(cells);
  } catch (error) {
    return cellError(error);
  }
}
