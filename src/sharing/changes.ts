import type { Rewrite } from '../formulas/rewrite/rewrite';
import { address, type Area } from '../sheets/address';

export type Value = string | number | boolean;

/** What a formula gives. `error` is also set for anything else that is not a plain value. */
export type Result = Value | { error: string };

export interface Sheet {
  id: string;
  name: string;
  isProtected: boolean;
}

export interface Cells {
  sheet: Sheet;
  area: Area;
}

/** Without a sheet, the name belongs to the whole workbook. */
export interface DefinedName {
  sheet?: Sheet;
  name: string;
}

export type Place = Cells | DefinedName;

/** A table of Excel's own. */
export interface ExcelTable {
  name: string;
  sheet: Sheet;
  /** Without its header and total rows. */
  body: Area;
  columns: string[];
}

/** What a formula's words can mean in a workbook. */
export interface Surroundings {
  sheets: Sheet[];
  tables: ExcelTable[];
  names: (DefinedName & { formula: string })[];
  /** Every cell with a formula, and every cell that one spills into, whose `formula` is empty. */
  calculated: { place: Cells; formula: string }[];
  /** Whether Excel is known to give and take a name's formula in English. */
  namesAreEnglish: boolean;
}

export function tableAt(place: Place, tables: ExcelTable[]): ExcelTable | undefined {
  if ('name' in place) return undefined;
  const { top, left } = place.area;
  return tables.find(
    ({ sheet, body }) =>
      sheet.id === place.sheet.id &&
      top >= body.top - 1 &&
      top <= body.bottom + 1 &&
      left >= body.left &&
      left <= body.right,
  );
}

/** A formula that calls an EPQ function, or that refers to a spill and so may depend on one. */
export interface Found {
  place: Place;
  formula: string;
  rewrite: Rewrite;
  result: Result;
  /** For a formula that spills or may be frozen: all that it gives, spill included, if Excel can tell. */
  results?: Result[][];
  /** What is entered in a cell with the number format Text does not become a formula. */
  isTextFormat?: boolean;
  /** Whether the cell below it or beside it could be part of its spill. */
  maySpill?: boolean;
}

/** What the user is told about one formula. */
export interface Listed {
  where: string;
  original: string;
  reason?: string;
}

export interface Change extends Listed {
  place: Place;
  outcome: 'native' | 'frozen';
  /** A formula, or the values for the cell and its spill. */
  content: string | Result[][];
  /** What it gave when the workbook was scanned. */
  before: Result[][];
  usesWorkings?: true;
}

export function labelOf(place: Place): string {
  if ('name' in place) return place.name;
  const { top, left, bottom, right } = place.area;
  return address(top, left, bottom, right);
}

export function whereIs(place: Place): string {
  return place.sheet ? `${place.sheet.name}!${labelOf(place)}` : labelOf(place);
}

/** The cells that these results fill, from the formula's own. */
export function spillOf({ area: { top, left } }: Cells, results: Result[][]): Area {
  return { top, left, bottom: top + results.length - 1, right: left + (results[0]?.length ?? 1) - 1 };
}

export const CALCULATING = /^#(BUSY!|GETTING_DATA|CONNECT!)$/;

export const REASONS = {
  protected: 'Its sheet is protected. Unprotect it and try again.',
  textFormat: 'The cell is formatted as Text. Give it another format and try again.',
  deleted: 'It has been deleted.',
  edited: 'It has been edited since.',
  localised:
    'This Excel may spell a name’s formula in its own language, so changing it could damage it. Use Excel in English, or move the call to a cell.',
} as const;
