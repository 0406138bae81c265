import { columnLetters } from '../tables/column-letters';

export { columnLetters };

/** A rectangle of cells. Rows and columns count from 1, as Excel shows them. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** `B3`, or `B3:D9` when the far corner differs. */
export function address(top: number, left: number, bottom = top, right = left): string {
  const first = columnLetters(left) + top;
  return bottom === top && right === left ? first : `${first}:${columnLetters(right)}${bottom}`;
}

export function parseArea(range: string): Area {
  const [, left, top, right, bottom] = /^\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/.exec(range) ?? [];
  if (!left) throw new Error(`"${range}" is not a range of cells.`);
  return {
    top: Number(top),
    left: columnNumber(left),
    bottom: Number(bottom ?? top),
    right: columnNumber(right ?? left),
  };
}

/** The numbers of the columns in `K` or `K:P`. */
export function columnsIn(columns: string): number[] {
  const [, first, last = first] = /^([A-Z]{1,3})(?::([A-Z]{1,3}))?$/.exec(columns) ?? [];
  if (!first || !last || columnNumber(last) < columnNumber(first))
    throw new Error(`"${columns}" is not a range of columns.`);
  const left = columnNumber(first);
  return Array.from({ length: columnNumber(last) - left + 1 }, (_, index) => left + index);
}

/** `B3:D9` as `$B$3:$D$9`. A sheet's name before it stays as it is. */
export function absolute(range: string): string {
  return range.replace(/[^!]*$/, (cells) => cells.replace(/\$?([A-Z]+|\d+)/g, '$$$1'));
}

/** A range as another sheet refers to it. Quoting the name is always allowed. */
export function onSheet(sheetName: string, range: string): string {
  return `'${sheetName.replaceAll("'", "''")}'!${range}`;
}

/** Takes apart what `onSheet` gives. A range that names no sheet is on `ownSheet`. */
export function placeOf(range: string, ownSheet: string): { sheetName: string; cells: string } {
  const [, name, cells = range] = /^'(.+)'!([^!]+)$/.exec(range) ?? [];
  return { sheetName: name?.replaceAll("''", "'") ?? ownSheet, cells };
}

/** A range with its sheet and its `$` signs. */
export function inFull(range: string, ownSheet: string): string {
  const { sheetName, cells } = placeOf(range, ownSheet);
  return onSheet(sheetName, absolute(cells));
}
