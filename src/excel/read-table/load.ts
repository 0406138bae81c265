import type { Area } from '../../sheets/address';
import { type NumberReader, numberReader } from '../../tables/cell-format';
import type { Cell } from '../../tables/grid';
import { type Monitor, codeOf, read, stopIfCancelled } from '../session';
import { heightOf, rangeAt, widthOf } from './areas';

interface Piece {
  values: (string | number | boolean)[][];
  formats: string[][];
}

/** Small, because nothing is known yet about the length of the text. */
const FIRST_CELLS = 2000;
const MOST_CELLS_AT_ONCE = 50_000;
/** Excel on the web refuses a response over 5 MB, and a character takes up to three bytes. */
const CHARACTERS_AT_ONCE = 1_500_000;

/** Loads the cells in pieces, each sized by how much text the one before held. */
export async function loadRows(sheetId: string, area: Area, monitor: Monitor): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  const readers = new Map<string, NumberReader>();
  const readNumber = (value: number, format = 'General'): Cell => {
    const reader = readers.get(format) ?? numberReader(format);
    readers.set(format, reader);
    return reader(value);
  };

  let cellsAtOnce = FIRST_CELLS;
  while (rows.length < heightOf(area)) {
    const top = area.top + rows.length;
    const part = {
      ...area,
      top,
      bottom: Math.min(area.bottom, top + Math.ceil(cellsAtOnce / widthOf(area)) - 1),
    };
    const piece = await loadPiece(sheetId, part, monitor);
    piece.values.forEach((row, down) => {
      const formats = piece.formats[down];
      rows.push(
        row.map((value, across) =>
          typeof value === 'number' ? readNumber(value, formats?.[across]) : value,
        ),
      );
    });
    const charactersPerCell = JSON.stringify(piece).length / (heightOf(part) * widthOf(part));
    cellsAtOnce = Math.min(MOST_CELLS_AT_ONCE, CHARACTERS_AT_ONCE / charactersPerCell);
    monitor.onProgress?.(rows.length / heightOf(area));
  }
  stopIfCancelled(monitor);
  return rows;
}

async function loadPiece(sheetId: string, area: Area, monitor: Monitor): Promise<Piece> {
  stopIfCancelled(monitor);
  try {
    return await read(async (context) => {
      const range = rangeAt(context.workbook.worksheets.getItem(sheetId), area);
      range.load('values,numberFormat');
      await context.sync();
      return { values: range.values, formats: range.numberFormat };
    }, monitor);
  } catch (error) {
    if (codeOf(error) !== 'ResponsePayloadSizeLimitExceeded' || heightOf(area) * widthOf(area) === 1)
      throw error;
    return loadHalves(sheetId, area, monitor);
  }
}

/** A single row of long texts can be too much, and is then split between its columns. */
async function loadHalves(sheetId: string, area: Area, monitor: Monitor): Promise<Piece> {
  const isOneRow = heightOf(area) === 1;
  const [start, end] = isOneRow ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  const middle = Math.floor((area[start] + area[end]) / 2);
  const first = await loadPiece(sheetId, { ...area, [end]: middle }, monitor);
  const second = await loadPiece(sheetId, { ...area, [start]: middle + 1 }, monitor);
  const join = <T>(one: T[][], other: T[][]): T[][] =>
    isOneRow ? [[...one, ...other].flat()] : [...one, ...other];
  return { values: join(first.values, second.values), formats: join(first.formats, second.formats) };
}
