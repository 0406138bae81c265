import { EpqError, quote } from '../model/errors';

/** A user's table as it was found, before anything is made of it. */
export interface Grid {
  /** Rows may be short. Blank rows stay in, so that a message can name a cell. */
  rows: Cell[][];
  /** Where the first cell stands in its sheet, counted from 1. */
  top: number;
  left: number;
  /**
   * - `sheet`: cells of a workbook, with their percent formats.
   * - `text`: a delimited file, in which every cell is a string.
   * - `argument`: a range given to a function, which has no formats and may have 0 for an empty cell.
   */
  source: 'sheet' | 'text' | 'argument';
  /** What separates the cells of a text file. */
  delimiter?: string;
  /** The name of its sheet, if it comes from one. */
  sheet?: string;
  /** Only the first cell of each holds the value. */
  merges?: Merge[];
  /** Where the planner says that its headings are: among the rows, or if they run down, the columns. From 0. */
  headings?: { at: number; isDown: boolean };
  /** What the reader had to take for granted, in words for the user. */
  remarks?: string[];
}

/** Merged cells, by their places in `rows`: counted from 0, with both ends included. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** `null` and "" are empty. An error value is its text, such as "#N/A". */
export type Cell = string | number | boolean | null | Percentage | Labelled;

/** A number that is shown with a percent sign: 0.25 for 25%. */
export interface Percentage {
  share: number;
}

/** A number whose format shows a unit or a currency beside it, as `0 "kg"` does. */
export interface Labelled {
  number: number;
  label: string;
}

export function textOf(cell: Cell | undefined): string {
  if (cell && typeof cell === 'object')
    return 'share' in cell ? `${quote(100 * cell.share)}%` : String(cell.number);
  return typeof cell === 'boolean' ? quote(cell) : withoutNul(String(cell ?? '')).trim();
}

/** Some exports pad their fields with it. */
const withoutNul = (text: string): string => (text.includes('\0') ? text.replaceAll('\0', '') : text);

export const MOST_ITEMS = 100_000;
/** With room for a forecast of 2,000 items that has a row for each week of two years. */
export const MOST_ROWS = 250_000;
export const MOST_CELLS = 3_000_000;

const count = (number: number): string => number.toLocaleString('en-US');

export function checkItemCount(items: number): void {
  if (items > MOST_ITEMS)
    throw new EpqError(
      `The table has ${count(items)} items, and the limit is ${count(MOST_ITEMS)}. Plan it in parts.`,
    );
}

/** Refuses a table that is too large before its items can be counted. Readers call it as early as they can. */
export function checkSize(rows: number, cells: number): void {
  if (rows > MOST_ROWS) {
    throw new EpqError(
      `The table has more than ${count(MOST_ROWS)} rows, which is the limit. Plan it in parts.`,
    );
  }
  if (cells > MOST_CELLS) {
    throw new EpqError(
      `The table has more than ${count(MOST_CELLS)} cells, which is the limit. Leave out the columns that are not needed.`,
    );
  }
}
