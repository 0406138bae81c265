/** The texts at the top and down the side of a table, by which it is known again. */
import { attempt, EpqError } from '../../model/errors';
import { columnLetters } from '../../tables/column-letters';
import { textOf, type Cell, type Grid } from '../../tables/grid';
import type { HeadedColumn } from '../../tables/layout/columns';
import { readPeriodLabels } from '../../tables/layout/dates';
import { findLayout, ROWS_SEARCHED } from '../../tables/layout/layout';
import { headingKey } from '../../tables/settings';
import { PERIODS_HEADING, type HeadingRow } from '../plant/likeness';

const COLUMNS_SEARCHED = 3;
/** Enough to tell a table by, and few enough to store. */
const MOST_HEADINGS = 60;

function headingRow(place: string, cells: (Cell | undefined)[]): HeadingRow {
  const texts = Array.from(cells.slice(0, MOST_HEADINGS), (cell) => headingKey(textOf(cell)));
  const periods = readPeriodLabels(texts);
  const headings = texts.flatMap((text, at) =>
    periods[at] ? PERIODS_HEADING : /\p{L}/u.test(text) ? text : [],
  );
  return { place, headings: [...new Set(headings)], firstPeriod: texts.find((_, at) => periods[at]) };
}

/** As an item table has them: those of two rows joined, and a repeated one numbered. */
function itemColumnsOf(grid: Grid): HeadedColumn[] {
  const layout = attempt(() => findLayout(grid, []));
  return layout instanceof EpqError ? [] : layout.columns;
}

/** What version 1 of the stored formats knew a table by. */
function asInVersion1(grid: Grid): HeadingRow {
  const headings = itemColumnsOf(grid).map(({ heading, history }) =>
    history ? PERIODS_HEADING : headingKey(heading),
  );
  return { place: '', headings: [...new Set(headings)] };
}

/** Whether it may be a heading of the table, in any role. */
export function hasHeading(grid: Grid, heading: string): boolean {
  const isIt = (text: string): boolean => headingKey(text) === headingKey(heading);
  return (
    grid.rows.slice(0, ROWS_SEARCHED).some((cells) => cells.map(textOf).some(isIt)) ||
    itemColumnsOf(grid).some((column) => isIt(column.heading))
  );
}

export function headingRowsOf(grid: Grid): HeadingRow[] {
  const { rows, top, left } = grid;
  const across = rows.slice(0, ROWS_SEARCHED).map((cells, at) => headingRow(String(top + at), cells));
  const down = Array.from({ length: COLUMNS_SEARCHED }, (_, at) =>
    headingRow(
      columnLetters(left + at),
      rows.slice(0, MOST_HEADINGS).map((cells) => cells[at]),
    ),
  );
  return [...across, ...down, asInVersion1(grid)].filter(({ headings }) => headings.length > 0);
}
