import type { Area } from '../../sheets/address';
import { type NumberReader, numberReader } from '../../tables/cell-format';
import type { Cell, Grid } from '../../tables/grid';
import { cellsIn, heightOf, widthOf } from '../areas';
import { readBlock } from '../blocks';
import { type Monitor, stopIfCancelled } from '../session';
import { countsFrom1904 } from './dates';

/** Small, because nothing is known yet about the length of the text. */
const FIRST_CELLS = 2000;
const MOST_CELLS_AT_ONCE = 30_000;
/** Excel on the web refuses a response over 5 MB, and a character takes up to three bytes. */
const CHARACTERS_AT_ONCE = 1_500_000;
const DATE = /^\d{4}-\d\d-\d\d/;
const UNKNOWN_DATES =
  'Excel did not say how this workbook counts dates. If it uses the 1904 date system, they are read four years early: type them as text.';

/** Loads the cells in pieces, each sized by how much text the one before held. */
export async function loadRows(
  sheetId: string,
  area: Area,
  monitor: Monitor,
): Promise<Pick<Grid, 'rows' | 'remarks'>> {
  const rows: Cell[][] = [];
  const readers = new Map<string, NumberReader>();
  let [hasDates, isAsked] = [false, false];
  let is1904: boolean | undefined = false;
  const readNumber = (value: number, format = 'General'): Cell => {
    const reader = readers.get(format) ?? numberReader(format, is1904);
    readers.set(format, reader);
    const cell = reader(value);
    hasDates ||= typeof cell === 'string' && DATE.test(cell);
    return cell;
  };

  let cellsAtOnce = FIRST_CELLS;
  while (rows.length < heightOf(area)) {
    const top = area.top + rows.length;
    const part = {
      ...area,
      top,
      bottom: Math.min(area.bottom, top + Math.ceil(cellsAtOnce / widthOf(area)) - 1),
    };
    const piece = await readBlock({ sheetId, ...part }, ['values', 'numberFormat'], monitor);
    const readPiece = (): Cell[][] =>
      piece.values.map((row, down) => {
        const formats = piece.numberFormat[down] as string[] | undefined;
        return row.map((value, across) =>
          typeof value === 'number' ? readNumber(value, formats?.[across]) : value,
        );
      });
    let cells = readPiece();
    if (hasDates && !isAsked) {
      [isAsked, is1904] = [true, await countsFrom1904(monitor)];
      readers.clear();
      cells = readPiece();
    }
    for (const row of cells) rows.push(row);
    const charactersPerCell = JSON.stringify(piece).length / cellsIn(part);
    cellsAtOnce = Math.min(MOST_CELLS_AT_ONCE, CHARACTERS_AT_ONCE / charactersPerCell);
    monitor.onProgress?.(rows.length / heightOf(area));
  }
  stopIfCancelled(monitor);
  return { rows, ...(is1904 === undefined && { remarks: [UNKNOWN_DATES] }) };
}
