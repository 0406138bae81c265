import { EpqError, quote } from '../../model/errors';
import type { Grid } from '../../tables/grid';
import type { NamedGrid } from '../../tables/reading';
import { Archive } from './archive';
import { isXls, openXls } from './binary/xls';
import { isXlsb, openXlsb } from './binary/xlsb';
import { type Workbook, allSheets, chooseSheet } from './choose-sheet';
import { decodeText } from './encoding';
import { openMarkup } from './markup/open';
import { isOds, openOds } from './open-document/open';
import type { ReadOptions, TableFile } from './table-file';
import { readText } from './text';
import { openXlsx } from './xlsx';

export type { ReadOptions, TableFile };

const MOST_MEGABYTES = 30;
const ZIP_STARTS = ['PK\x03\x04', 'PK\x05\x06'];

/** Lets a caller refuse a file before loading it. */
export function checkFileSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 2 ** 20) {
    throw new EpqError(
      `The file is larger than ${MOST_MEGABYTES} MB, which is the limit. Export fewer rows or columns.`,
    );
  }
}

/** Reads a workbook, a web page or text. The content decides which, because exports are often misnamed. */
export async function readTableFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<TableFile> {
  const opened = await open(bytes);
  if ('sheets' in opened) return chooseSheet(opened, options);
  if (options.sheet !== undefined) {
    throw new EpqError(`The file is text, so it has no sheet ${quote(options.sheet)}. Leave the sheet out.`);
  }
  return { grid: opened, sheets: [] };
}

/** Every visible sheet with anything on it, or its Excel tables, by name. A text file is one table, which has the file's name. */
export async function readAllTables(bytes: Uint8Array, fileName: string): Promise<NamedGrid[]> {
  const opened = await open(bytes);
  return 'sheets' in opened ? allSheets(opened, fileName) : [{ name: fileName, grid: opened }];
}

async function open(bytes: Uint8Array): Promise<Workbook | Grid> {
  checkFileSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (ZIP_STARTS.includes(start)) return openZip(new Archive(bytes));
  if (isXls(bytes)) return openXls(bytes);

  const decoded = decodeText(bytes);
  if (decoded === undefined || start === '%PDF') {
    throw new EpqError('The file is neither a workbook nor text. Export the table as .xlsx or CSV.');
  }
  const markup = openMarkup(decoded, bytes);
  if (markup) return markup;
  const grid = { ...readText(decoded.text), remarks: decoded.remarks };
  if (grid.rows.length === 0) throw new EpqError('The file is empty. Export the table again.');
  return grid;
}

async function openZip(archive: Archive): Promise<Workbook> {
  if (isXlsb(archive)) return openXlsb(archive);
  return isOds(archive) ? openOds(archive) : openXlsx(archive);
}
