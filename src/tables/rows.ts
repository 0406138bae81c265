import { COLUMNS, holdsNumbers } from './columns';
import type { Cell, Grid } from './grid';
import { textOf, type Layout } from './layout';
import { parseNumber } from './numbers';

export interface ItemRow {
  cells: Cell[];
  /** As the user's sheet or file numbers it. */
  number: number;
  /** A text row with more cells than the others, so that its values may be under the wrong headings. */
  isOverlong: boolean;
}

const TOTAL_ALONE = /^(grand|sub)?[ -]?(totals?|sum):?$/i;
const TOTAL_WITH_WORDS = /^(grand |sub-?)?totals?\b|\b(sub)?total:?$/i;

/** The rows that are items: not blank ones, totals, or headings repeated on each page of a report. */
export function itemRows(grid: Grid, { headingRow, columns }: Layout): ItemRow[] {
  const isEmpty = (cell: Cell | undefined): boolean =>
    textOf(cell) === '' || (cell === 0 && grid.source === 'argument');
  const used = columns.filter(({ key }) => key);
  const needed = used.filter(({ key }) => key && holdsNumbers(key) && COLUMNS[key].required);
  const indexOf = (wanted: string): number => used.find(({ key }) => key === wanted)?.index ?? 0;
  const nameAt = indexOf('item');
  const width = Math.max(grid.rows[headingRow]?.length ?? 0, commonestWidth(grid.rows.slice(headingRow)));

  const rows = grid.rows.flatMap((cells, index): ItemRow[] => {
    if (index <= headingRow || used.every((column) => isEmpty(cells[column.index]))) return [];
    if (used.every((column) => textOf(cells[column.index]) === column.heading)) return [];
    const label = textOf(isEmpty(cells[nameAt]) ? cells.find((cell) => !isEmpty(cell)) : cells[nameAt]);
    // "Total Care Shampoo" is an item, and shows it by having every figure that an item needs.
    const isIncomplete = needed.some((column) => isEmpty(cells[column.index]));
    if (TOTAL_ALONE.test(label) || (isIncomplete && TOTAL_WITH_WORDS.test(label))) return [];
    return [{ cells, number: grid.top + index, isOverlong: grid.source === 'text' && cells.length > width }];
  });

  const last = rows.at(-1);
  return last && isEmpty(last.cells[nameAt]) && sumsTheRest(rows, indexOf('demandRate'))
    ? rows.slice(0, -1)
    : rows;
}

/** Some exports end every row but the headings with a separator. */
function commonestWidth(rows: Cell[][]): number {
  const counts = new Map<number, number>();
  for (const row of rows) if (row.at(-1) === '') counts.set(row.length, (counts.get(row.length) ?? 0) + 1);
  return [...counts].find(([, count]) => 2 * count >= rows.length)?.[0] ?? 0;
}

/** Whether the last row is a totals row without a label. */
function sumsTheRest(rows: ItemRow[], column: number): boolean {
  return (['.', ','] as const).some((mark) => {
    const values = rows.map(({ cells }) => {
      const cell = cells[column];
      const parsed = typeof cell === 'number' ? { value: cell } : parseNumber(textOf(cell), mark);
      return 'value' in parsed ? parsed.value : 0;
    });
    const total = values.pop() ?? 0;
    return total > 0 && Math.abs(values.reduce((sum, value) => sum + value, 0) - total) <= 1e-9 * total;
  });
}
