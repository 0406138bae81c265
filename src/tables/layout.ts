import { EpqError, quote } from '../model/errors';
import { COLUMN_KEYS, COLUMNS, holdsNumbers } from './columns';
import type { Cell, Grid } from './grid';
import { readHeading, type Meaning } from './headings';

/** How a table is read. The pane shows this and lets the user correct it. */
export interface Layout {
  /** The last row of the headings among the grid's rows, from 0. */
  headingRow: number;
  columns: ColumnReading[];
}

export interface ColumnReading extends Omit<Meaning, 'rank'> {
  /** Among the grid's columns, from 0. */
  index: number;
  heading: string;
}

/** Titles and report parameters can stand above the headings, but not for pages. */
const ROWS_SEARCHED = 50;

export function textOf(cell: Cell | undefined): string {
  if (typeof cell === 'object') return cell ? `${quote(100 * cell.share)}%` : '';
  return typeof cell === 'boolean' ? quote(cell) : String(cell ?? '').trim();
}

function knownIn(row: Cell[]): number {
  return new Set(
    row.map((cell) => (typeof cell === 'string' ? readHeading(cell).key : undefined)).filter(Boolean),
  ).size;
}

/** How much a grid looks like an item table, which picks the sheet to read in a workbook. */
export function scoreOf({ rows }: Grid): number {
  return Math.max(0, ...rows.slice(0, ROWS_SEARCHED).map(knownIn));
}

/** The headings are the row with the most names that we know, or failing that the most text. */
export function proposeLayout({ rows }: Grid): Layout {
  const scores = rows.slice(0, ROWS_SEARCHED).map((row) => {
    const known = knownIn(row);
    return (
      (known > 1 ? 1000 * known : 0) +
      row.filter((cell) => typeof cell === 'string' && /\p{L}/u.test(cell)).length
    );
  });
  const nameRow = Math.max(0, scores.indexOf(Math.max(...scores)));
  const names = (rows[nameRow] ?? []).map((cell) => (typeof cell === 'string' ? cell.trim() : ''));
  const units = unitsUnder(names, rows[nameRow + 1] ?? []);
  const headingRow = units ? nameRow + 1 : nameRow;
  const found = names.flatMap((name, index) => {
    const heading = name && units?.[index] ? `${name} (${units[index]})` : name;
    return heading ? [{ index, heading, ...readHeading(heading) }] : [];
  });

  // "SKU" beats "Description", and our own label beats an alias. Between other rivals the user must choose.
  const columns = found.map(({ rank, ...column }): ColumnReading => {
    const { key, index } = column;
    const isBeaten = found.some(
      (rival) =>
        key &&
        rival.key === key &&
        (holdsNumbers(key)
          ? rival.rank === 0 && rank > 0
          : rival.rank < rank || (rival.rank === rank && rival.index < index)),
    );
    return isBeaten ? { ...column, key: undefined } : column;
  });
  return { headingRow, columns };
}

/** A row under the headings that has words but no figure, and no item's name, gives their units. */
function unitsUnder(names: string[], row: Cell[]): string[] | undefined {
  const keys = names.map((name) => readHeading(name).key);
  const texts = names.map((_, index) => (row[index] === 0 ? '' : textOf(row[index])));
  const underFigures = texts.filter((_, index) => keys[index] && holdsNumbers(keys[index]));
  const isUnits =
    underFigures.some(Boolean) &&
    !underFigures.some((text) => /\d/.test(text)) &&
    !texts[keys.indexOf('item')];
  return isUnits ? texts.map((text) => text.replace(/^[([]|[)\]]$/g, '')) : undefined;
}

export function checkLayout({ columns }: Layout): void {
  const missing = COLUMN_KEYS.filter(
    (key) => COLUMNS[key].required && !columns.some((column) => column.key === key),
  );
  if (missing.length > 0) {
    const unknown = columns
      .filter(({ key }) => !key)
      .slice(0, 6)
      .map(({ heading }) => quote(heading));
    throw new EpqError(
      `No column was found for ${missing.map((key) => COLUMNS[key].label).join(', ')}. ` +
        `Include the headings, and name the columns so.${unknown.length > 0 ? ` Not recognised: ${unknown.join(', ')}.` : ''}`,
    );
  }
  for (const column of columns) {
    const { key, heading } = column;
    const first = columns.find((other) => other.key === key);
    if (key && first && first !== column) {
      throw new EpqError(
        `${quote(first.heading)} and ${quote(heading)} both look like ${COLUMNS[key].label}. Rename or leave out one of them.`,
      );
    }
  }
}
