/** A list of holidays finds its own columns, so what the planner says of them is written into its cells. */
import type { Cell, Grid } from '../grid';
import type { HeadedColumn } from '../layout/columns';
import { ASIDE } from '../read/columns';
import type { Table } from '../read/table';
import { isIgnore } from '../settings';
import { YEAR } from './rows';
import { spansIn } from './spans';
import { HEADING, wordsOf } from './words';

const { date, from, to, back, line, length, hours, status, closed, open, month, year } = HEADING;

/** Whether the column could change which days are off. */
export function mayCount(table: Table, column: HeadedColumn): boolean {
  const words = wordsOf(column.heading);
  return (
    table.profileOf(column).kinds.some((kind) => kind === 'date' || kind === 'flag') ||
    [line, length, hours, status, closed, open, month, year].some((pattern) => pattern.test(words))
  );
}

/** One that says so already is kept, since it may say more, as "Working days" does. */
function headingAsTold({ heading, readAs = '' }: HeadedColumn): string | undefined {
  const label = readAs.replace(ASIDE, '').trim();
  const kindOf = (text: string): RegExp | undefined =>
    [back, from, to, date, line, length].find((pattern) => pattern.test(wordsOf(text)));
  const [ours, theirs] = [kindOf(label), kindOf(heading)];
  // A list without headings has its first date in their place.
  if (!ours || ours === theirs || spansIn(heading, 2000).spans.length > 0) return undefined;
  return `${label} ${YEAR.exec(heading)?.[0] ?? ''}`.trim();
}

export function asTold(table: Table, grid: Grid): Grid {
  const { at, all } = table.headings;
  const leftOut = all.filter((column) => isIgnore(column.readAs ?? '') && mayCount(table, column));
  const written = new Map(all.map((column) => [column.index, headingAsTold(column)]));
  const cellAt = (cell: Cell, row: number, index: number): Cell =>
    leftOut.some((column) => column.index === index) ? null : (row === at && written.get(index)) || cell;
  const isPlaced = table.source.grid.headings !== undefined;
  // A title above the headings may give the year.
  const above = (cells: Cell[]): Cell[] => (isPlaced && cells.filter(Boolean).length > 1 ? [] : cells);
  const rows = grid.rows.map((cells, row) =>
    row < at ? above(cells) : cells.map((cell, index) => cellAt(cell, row, index)),
  );
  return { ...grid, rows };
}
