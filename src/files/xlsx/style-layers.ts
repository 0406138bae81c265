import { parseArea } from '../../sheets/address';
import type { SheetSpec, Style } from '../../sheets/spec';

export interface StyledCells {
  /** The size of the area from A1 that holds every cell with content, a style or a row height. */
  rows: number;
  columns: number;
  /** Cells under the same layers share one object. */
  styleAt(row: number, column: number): Style;
}

/** Works out what the sheet's overlapping styles add up to in each cell. */
export function flattenStyles(sheet: SheetSpec): StyledCells {
  const layers = sheet.styles.map(({ range, style }) => ({ ...parseArea(range), style }));
  const rows = largest([
    sheet.cells.length,
    ...layers.map(({ bottom }) => bottom),
    ...Object.keys(sheet.rowHeights).map(Number),
  ]);
  const columns = largest([...sheet.cells.map((cells) => cells.length), ...layers.map(({ right }) => right)]);
  const plain: Style = {};
  const grid = new Array<Style>(rows * columns).fill(plain);

  for (const { top, left, bottom, right, style } of layers) {
    const properties = Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
    const covered = new Map<Style, Style>();
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const index = (row - 1) * columns + column - 1;
        const below = grid[index] ?? plain;
        const combined = covered.get(below) ?? { ...below, ...properties };
        covered.set(below, combined);
        grid[index] = combined;
      }
    }
  }
  return { rows, columns, styleAt: (row, column) => grid[(row - 1) * columns + column - 1] ?? plain };
}

function largest(numbers: number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 1);
}
