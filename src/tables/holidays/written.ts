/** A list of holidays is read by its cells alone, so dates that need their column's form are written out first. */
import { isoDate } from '../../calendar/dates';
import type { Answer, Findings } from '../../plant/findings';
import { textOf, type Grid } from '../grid';
import { DateColumns, type DateColumn } from '../read/date-columns';
import { formOf } from '../read/dates';
import type { Headings, Table } from '../read/table';
import { HEADING, wordsOf } from './words';

export interface WrittenOut {
  grid: Grid;
  /** The forms that would settle the dates which are left as they were. */
  answers: Answer[];
}

export function withDatesWritten(
  table: Table,
  { at, all }: Headings,
  start: number | undefined,
  findings: Findings,
): WrittenOut {
  const { rows } = table.grid;
  // Beside a Month, a Day is one of that month.
  const hasMonth = all.some(({ heading }) => HEADING.month.test(wordsOf(heading)));
  const columns = all.flatMap((column): DateColumn[] => {
    const words = wordsOf(column.readAs ?? column.heading);
    const isDated = [HEADING.date, HEADING.day, HEADING.from, HEADING.to].some((pattern) =>
      pattern.test(words),
    );
    if (!(isDated || formOf(column)) || (hasMonth && column.readAs === undefined)) return [];
    const label = HEADING.from.test(words) ? 'From' : HEADING.to.test(words) ? 'To' : 'Date';
    return [
      {
        ...column,
        label,
        texts: [...new Set(rows.slice(at + 1).map((cells) => textOf(cells[column.index])))],
      },
    ];
  });
  const reader = new DateColumns(table, columns, start, false, findings);
  const isFormed = columns.some((column) => formOf(column));
  let answers: Answer[] = [];
  const written = rows.map((cells, row) =>
    cells.map((cell, index) => {
      const column = row > at && textOf(cell) ? columns.find((each) => each.index === index) : undefined;
      if (!column) return cell;
      const time = reader.read(textOf(cell), column);
      if ('moment' in time) return isFormed ? isoDate(column.label === 'To' ? time.last : time.moment) : cell;
      if (answers.length === 0) answers = time.answers;
      return cell;
    }),
  );
  return { grid: { ...table.grid, rows: written }, answers };
}
