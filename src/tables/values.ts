import { EpqError, quote } from '../model/errors';
import { columnLetters } from './column-letters';
import { COLUMNS, type NumberKey } from './columns';
import type { Cell, Grid } from './grid';
import { textOf, type ColumnReading } from './layout';
import { fromPercent, parseNumber, type DecimalMark } from './numbers';
import type { ItemRow } from './rows';

export type NumberColumn = ColumnReading & { key: NumberKey };

/** A cell of a numeric column. An empty one is `undefined`. */
export type Value = { number: number; isShare: boolean } | { text: string; problem: string } | undefined;

const NOTHING = /^(|[-–—]|[\p{Sc}] ?-|n\/?a|none|null)$/iu;

/** The decimal mark that the table's own numbers give away, unless they contradict each other. */
export function decimalMarkOf(grid: Grid, rows: ItemRow[], columns: NumberColumn[]): DecimalMark | undefined {
  // Programs that write decimal commas separate cells with something else.
  const marks = new Set<DecimalMark>(grid.delimiter === ',' ? ['.'] : []);
  for (const { cells } of rows) {
    for (const { index } of columns) {
      const cell = cells[index];
      const parsed = typeof cell === 'string' && /[.,]/.test(cell) ? parseNumber(cell) : undefined;
      if (parsed?.kind === 'number' && parsed.mark) marks.add(parsed.mark);
    }
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

export interface ReadColumn {
  column: NumberColumn;
  /** One for each item row. */
  values: Value[];
  /** A reading that the table does not prove, for the note of each row that it affects. */
  caveat?: string;
}

export function readColumn(
  grid: Grid,
  rows: ItemRow[],
  column: NumberColumn,
  mark: DecimalMark | undefined,
): ReadColumn {
  const { key, index, form, heading } = column;
  const cellName = (row: number): string =>
    grid.source === 'argument'
      ? `row ${rows[row]?.number} of the table`
      : `cell ${columnLetters(grid.left + index)}${rows[row]?.number}`;
  const values = rows.map(({ cells }, row) =>
    readCell(cells[index], key, mark, () => `${COLUMNS[key].label} in ${cellName(row)}`),
  );
  if (form === 'amount') return { column, values };

  const plain = values.map((value) => (value && 'number' in value && !value.isShare ? value.number : 0));
  const largest = plain.reduce((most, number) => Math.max(most, number), 0);
  const unclear = (question: string): EpqError =>
    new EpqError(
      `${quote(heading)} has ${quote(largest)} in ${cellName(plain.indexOf(largest))}, ${question}`,
    );
  let caveat: string | undefined;
  let isPoints = form === 'points';

  if (form === 'rate' && largest >= 1) {
    throw unclear('which may be an amount or a percentage. Add (units) or % to the heading.');
  } else if (form === 'yield') isPoints = largest > 1;
  else if (form === 'percent' && largest >= 1) isPoints = true;
  else if (form === 'percent' && largest > 0 && grid.source !== 'argument') {
    throw unclear(
      `which may mean ${quote(largest)}% or ${quote(100 * largest)}%. Put % signs on the numbers, or add (points) or (fraction) to the heading.`,
    );
  } else if (form === 'percent' || form === 'rate') {
    // A function sees no formats, and a cell that shows 2% reaches it as 0.02.
    caveat = `${quote(heading)} is read with 0.01 as 1%.`;
  }

  const shares = values.map((value): Value => {
    if (!value || 'problem' in value) return value;
    const share = isPoints && !value.isShare ? fromPercent(value.number) : value.number;
    if (form !== 'yield') return { number: share, isShare: true };
    // A yield of 0 is a cell that nobody filled in.
    return share === 0 ? undefined : { number: Number((1 - share).toFixed(15)), isShare: true };
  });
  return { column, values: shares, caveat: largest > 0 ? caveat : undefined };
}

function readCell(
  cell: Cell | undefined,
  key: NumberKey,
  mark: DecimalMark | undefined,
  name: () => string,
): Value {
  if (typeof cell === 'number') return { number: cell, isShare: false };
  const text = textOf(cell);
  if (NOTHING.test(text)) return undefined;
  const refuse = (remedy: string): Value => ({ text, problem: `${name()} is ${quote(text)}${remedy}` });

  const parsed = cell && typeof cell === 'object' ? undefined : parseNumber(text, mark);
  if (parsed?.kind === 'invalid') return refuse('. Enter a number.');
  if (parsed?.kind === 'ambiguous')
    return refuse(
      `, which is ambiguous: it may be ${parsed.grouped} or ${parsed.decimal}. Retype it, or say which decimal mark the table uses.`,
    );
  if (parsed && !parsed.percent) return { number: parsed.value, isShare: false };
  if (!COLUMNS[key].takesPercent) return refuse('. Enter an amount, not a percentage.');
  return { number: parsed ? fromPercent(parsed.value) : (cell as { share: number }).share, isShare: true };
}
