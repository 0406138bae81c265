import { EpqError } from '../model/errors';
import { type Area, address } from '../sheets/address';
import { checkSize, type Grid } from '../tables/grid';
import { areaOf, cellsIn, heightOf, loadArea } from './areas';
import { extentOf, keepSameTable, keepUsed } from './read-table/blocks';
import { isPushedOut, isSame } from './read-table/changes';
import { loadRows } from './read-table/load';
import { withMerges } from './read-table/merges';
import { reachOut } from './read-table/reach';
import { type Monitor, codeOf, read, stopIfCancelled } from './session';

interface Selection {
  sheetId: string;
  sheetName: string;
  /** The sheet's name as an address starts with it, up to the exclamation mark. */
  prefix: string;
  /** The rest of the address. */
  selected: string;
  isOneCell: boolean;
  /** The cells that are sure to belong to the table. */
  area?: Area;
  /** The table may go on beyond them. */
  isOpenEnded: boolean;
}

export interface SelectionReading {
  grid: Grid;
  address: string;
  /** Reads the same place again, whatever is selected now. `undefined` if nothing has changed. */
  ifChanged(monitor: Monitor): Promise<SelectionReading | undefined>;
}

/** Reads the used part of the selected range or, if that is one cell, the table around it. */
export async function readSelectedTable(monitor: Monitor): Promise<SelectionReading> {
  stopIfCancelled(monitor);
  const selection = await read(
    (context) =>
      inspect(context, context.workbook.worksheets.getActiveWorksheet(), context.workbook.getSelectedRange()),
    monitor,
  ).catch(explainSelection);
  return readingOf(selection, (await loadTable(selection, monitor)) ?? refuseEmpty());
}

function readingOf(selection: Selection, grid: Grid): SelectionReading {
  const { top, left, bottom, right } = extentOf(grid);
  const place = selection.prefix + address(top, left, bottom, right);
  const refuseMoved = (): never => {
    throw new EpqError(
      `The table at ${place} has moved or gone since it was read. Select it, and read it again.`,
    );
  };
  return {
    grid,
    address: place,
    async ifChanged(monitor) {
      const now = await read((context) => {
        const sheet = context.workbook.worksheets.getItem(selection.sheetId);
        return inspect(context, sheet, sheet.getRange(selection.selected));
      }, monitor).catch((error: unknown) => {
        if (codeOf(error) !== 'ItemNotFound') throw error;
        return refuseMoved();
      });
      const fresh = (await loadTable(now, monitor)) ?? refuseMoved();
      if (isSame(grid, fresh)) return undefined;
      return !now.isOneCell && isPushedOut(grid, fresh) ? refuseMoved() : readingOf(now, fresh);
    },
  };
}

async function loadTable(
  { sheetId, sheetName, area: start, isOpenEnded }: Selection,
  monitor: Monitor,
): Promise<Grid | undefined> {
  if (!start) return undefined;
  checkSize(heightOf(start), cellsIn(start));
  const area = isOpenEnded ? await reachOut(sheetId, start, monitor) : start;
  const cells = await loadRows(sheetId, area, monitor);
  const loaded: Grid = { ...cells, top: area.top, left: area.left, source: 'sheet', sheet: sheetName };
  const grid = keepUsed(isOpenEnded ? keepSameTable(loaded, start) : loaded);
  return grid && withMerges(sheetId, grid, monitor);
}

async function inspect(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  selected: Excel.Range,
): Promise<Selection> {
  selected.load('address,cellCount');
  sheet.load('id,name');
  await context.sync();
  const prefix = selected.address.slice(0, selected.address.lastIndexOf('!') + 1);
  const isOneCell = selected.cellCount === 1;
  const place = {
    sheetId: sheet.id,
    sheetName: sheet.name,
    prefix,
    selected: selected.address.slice(prefix.length),
    isOneCell,
  };

  const table = isOneCell ? await tableAround(context, selected) : undefined;
  if (table) return { ...place, area: table, isOpenEnded: false };
  const used = loadArea(
    (isOneCell ? selected.getSurroundingRegion() : selected).getUsedRangeOrNullObject(true),
  );
  await context.sync();
  return { ...place, area: areaOf(used), isOpenEnded: isOneCell };
}

/** The Excel table that a cell is in, with its headings. Its total row would be taken for an item. */
async function tableAround(context: Excel.RequestContext, cell: Excel.Range): Promise<Area | undefined> {
  const tables = cell.getTables(false).load('items/showTotals');
  await context.sync();
  const [table] = tables.items;
  if (!table) return undefined;
  const range = loadArea(table.getRange());
  await context.sync();
  const area = areaOf(range);
  return area && { ...area, bottom: area.bottom - (table.showTotals ? 1 : 0) };
}

function explainSelection(error: unknown): never {
  if (codeOf(error) !== 'InvalidSelection') throw error;
  throw new EpqError(
    'Several areas are selected, or something other than cells. Select one range, or one cell of the table.',
  );
}

function refuseEmpty(): never {
  throw new EpqError('The selection is empty. Select the table with its headings, or one cell of it.');
}
