import { EpqError } from '../model/errors';
import { cellError, notAvailable } from './cell-error';
import type { Matrix } from './cells';

export type Result = (number | string | CustomFunctions.Error)[][];

/** The rows of one worksheet column. A row times a column can ask for far more, and would hang Excel. */
const MOST_CELLS = 1_048_576;

/**
 * Applies `compute` across ranges as Excel's operators do: a single row or column stretches to fit,
 * and a range that falls short gives #N/A. A bad element spoils only its own cell.
 */
export function broadcast(ranges: Matrix[], compute: (cells: readonly unknown[]) => number): Result {
  const height = Math.max(...ranges.map((range) => range.length));
  const width = Math.max(...ranges.map((range) => range[0]?.length ?? 0));
  if (height * width > MOST_CELLS) {
    throw new EpqError(
      `The ranges make ${height} × ${width} results, and the limit is ${MOST_CELLS}. Use smaller ranges.`,
    );
  }
  const cells: unknown[] = ranges.map(() => null);

  function computeAt(row: number, column: number): number | CustomFunctions.Error {
    for (let index = 0; index < ranges.length; index++) {
      const cell = stretched(stretched(ranges[index], row), column);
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

  const result: Result = new Array(height);
  for (let row = 0; row < height; row++) {
    const line: Result[number] = new Array(width);
    for (let column = 0; column < width; column++) line[column] = computeAt(row, column);
    result[row] = line;
  }
  return result;
}

function stretched<T>(list: readonly T[] | undefined, index: number): T | undefined {
  return list?.[list.length === 1 ? 0 : index];
}
