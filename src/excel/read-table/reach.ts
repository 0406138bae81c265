import type { Area } from '../../sheets/address';
import { checkSize } from '../../tables/grid';
import { areaOf, cellsIn, heightOf, loadArea, rangeAt, widthOf } from '../areas';
import { type Monitor, read, stopIfCancelled } from '../session';

const LAST_ROW = 1_048_576;
const LAST_COLUMN = 16_384;
/** This many blank rows end a table, so that a stray cell far below does not make it too large. */
const ROWS_AHEAD = 1000;
const COLUMNS_AHEAD = 10;

/**
 * Grows an area up and down across blank rows, and sideways up to a blank column, since headings can be
 * wider than the rows it started from. Going from block to block would take a request for every blank row.
 */
export async function reachOut(sheetId: string, start: Area, monitor: Monitor): Promise<Area> {
  for (let area = start; ;) {
    stopIfCancelled(monitor);
    const grown = await read((context) => grow(context, sheetId, area), monitor);
    if (heightOf(grown) === heightOf(area) && widthOf(grown) === widthOf(area)) return area;
    checkSize(heightOf(grown), cellsIn(grown));
    area = grown;
  }
}

async function grow(context: Excel.RequestContext, sheetId: string, area: Area): Promise<Area> {
  const sheet = context.workbook.worksheets.getItem(sheetId);
  const usedIn = (part: Area): Excel.Range | undefined =>
    heightOf(part) > 0 && part.left >= 1 && part.right <= LAST_COLUMN
      ? loadArea(rangeAt(sheet, part).getUsedRangeOrNullObject(true))
      : undefined;
  const columnsFrom = (edge: number, step: number): (Excel.Range | undefined)[] =>
    Array.from({ length: COLUMNS_AHEAD }, (_, index) => {
      const column = edge + step * (index + 1);
      return usedIn({ ...area, left: column, right: column });
    });

  const above = usedIn({ ...area, top: Math.max(1, area.top - ROWS_AHEAD), bottom: area.top - 1 });
  const below = usedIn({
    ...area,
    top: area.bottom + 1,
    bottom: Math.min(LAST_ROW, area.bottom + ROWS_AHEAD),
  });
  const [before, after] = [columnsFrom(area.left, -1), columnsFrom(area.right, 1)];
  await context.sync();
  return {
    top: (above && areaOf(above))?.top ?? area.top,
    bottom: (below && areaOf(below))?.bottom ?? area.bottom,
    left: area.left - countUntilBlank(before),
    right: area.right + countUntilBlank(after),
  };
}

function countUntilBlank(columns: (Excel.Range | undefined)[]): number {
  const blank = columns.findIndex((column) => !column || column.isNullObject);
  return blank < 0 ? columns.length : blank;
}
