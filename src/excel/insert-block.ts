import { EpqError } from '../model/errors';
import { address, columnLetters, parseArea, type Area } from '../sheets/address';
import { STYLE } from '../sheets/look';
import { LAST_COLUMN, LAST_ROW, rangeAt } from './areas';
import { checkEditable, read, type Monitor } from './session';

/** A row of headings, and under it rows that each have an input to type over. */
export interface Block {
  cells: (string | number)[][];
  /** Counted from 0. */
  inputColumn: number;
}

const sheetOf = (full: string): string => full.slice(0, full.lastIndexOf('!'));

/**
 * Writes a block from the active cell, and returns its address. It takes only empty, visible cells that touch
 * no table, and none of `linked`, the addresses that it refers to. Since it looks first, the batch is safe to repeat.
 */
export function insertBlock(
  blockAt: (top: number, left: number) => Block,
  linked: string[],
  monitor: Monitor,
): Promise<string> {
  return read(async (context) => {
    const workbook = context.workbook.load('readOnly');
    const start = workbook.getActiveCell().load('rowIndex,columnIndex');
    const sheet = start.worksheet;
    sheet.protection.load('protected');
    await context.sync();
    checkEditable({ readOnly: workbook.readOnly, locked: false });
    if (sheet.protection.protected)
      throw new EpqError(
        'This sheet is protected. Choose Review > Unprotect Sheet, or select a cell on another sheet.',
      );

    const [top, left] = [start.rowIndex + 1, start.columnIndex + 1];
    const { cells, inputColumn } = blockAt(top, left);
    const area = { top, left, bottom: top + cells.length - 1, right: left + (cells[0]?.length ?? 1) - 1 };
    const range = await freeRange(sheet, area, linked);

    // A cell that is formatted as text would show a formula instead of calculating it.
    range.numberFormat = cells.map((row) => row.map(() => 'General'));
    range.formulas = cells;
    rangeAt(sheet, { ...area, bottom: top }).format.font.bold = true;
    const column = left + inputColumn;
    const { format } = rangeAt(sheet, { ...area, top: top + 1, left: column, right: column });
    format.horizontalAlignment = 'Right';
    if (STYLE.editable.fill) format.fill.color = STYLE.editable.fill;
    await context.sync();
    return range.address;
  }, monitor);
}

async function freeRange(sheet: Excel.Worksheet, area: Area, linked: string[]): Promise<Excel.Range> {
  const { top, left, bottom, right } = area;
  const room = `a cell with ${bottom - top + 1} rows and ${right - left + 1} columns free`;
  const refusal = (cause: string, remedy = `Select ${room}`): EpqError =>
    new EpqError(`${cause}, so nothing was changed. ${remedy}, then try again.`);
  if (bottom > LAST_ROW || right > LAST_COLUMN) throw refusal('The sheet ends too soon');

  const range = rangeAt(sheet, area).load('address,formulas,values,rowHidden,columnHidden');
  const tables = range.getTables(false).load('items/name');
  // A table grows over what is written next to it.
  const neighbours = rangeAt(sheet, withRim(area)).getTables(false).load('items/name');
  const merged = Office.context.requirements.isSetSupported('ExcelApi', '1.13')
    ? range.getMergedAreasOrNullObject().load('areaCount')
    : undefined;
  await sheet.context.sync();

  const awayFromTables = `Select ${room}, and an empty row or column between them and any table`;
  const [[table], [neighbour]] = [tables.items, neighbours.items];
  if (table) throw refusal(`The table "${table.name}" is in the way`, awayFromTables);
  // These come before a filled cell, which the user could not see there. Where only some are hidden, they are null.
  if (range.rowHidden !== false)
    throw refusal(
      `Rows ${top} to ${bottom} include hidden ones`,
      `Unhide them, clear any filter that hides them, or select ${room} and in view`,
    );
  if (range.columnHidden !== false)
    throw refusal(
      `Columns ${columnLetters(left)} to ${columnLetters(right)} include hidden ones`,
      `Unhide them, or select ${room} and in view`,
    );
  // A spilled result has a value and no formula, and a formula may give empty text.
  for (const [down, row] of range.formulas.entries()) {
    const across = row.findIndex((formula, index) => formula !== '' || range.values[down]?.[index] !== '');
    if (across >= 0) throw refusal(`${address(top + down, left + across)} is not empty`);
  }
  for (const link of linked.filter((each) => sheetOf(each) === sheetOf(range.address))) {
    const cell = parseArea(link.slice(link.lastIndexOf('!') + 1));
    if (cell.top >= top && cell.top <= bottom && cell.left >= left && cell.left <= right)
      throw refusal(`An input is linked to ${address(cell.top, cell.left)}`);
  }
  if (neighbour)
    throw refusal(
      `The formulas would touch the table "${neighbour.name}" and could become part of it`,
      awayFromTables,
    );
  if (merged && !merged.isNullObject) throw refusal('Merged cells are in the way');
  return range;
}

/** With the cells all around it, as far as the sheet has them. */
function withRim({ top, left, bottom, right }: Area): Area {
  return {
    top: Math.max(1, top - 1),
    left: Math.max(1, left - 1),
    bottom: Math.min(LAST_ROW, bottom + 1),
    right: Math.min(LAST_COLUMN, right + 1),
  };
}
