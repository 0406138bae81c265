import type { Sheet } from '../../sharing/changes';
import { areaOf, cellsIn, halvesOf, heightOf, loadArea, rangeAt, widthOf } from '../areas';
import type { Block } from '../blocks';
import { read, stopIfCancelled, type Monitor } from '../session';

/** Few enough that their formulas usually fit one response. */
const CELLS_AT_ONCE = 10_000;

/** The range that holds all of each sheet's values and formulas. An empty sheet has none. */
export function readUsed(sheets: Sheet[], monitor: Monitor): Promise<Block[]> {
  return narrow(
    sheets.map(({ id }) => id),
    (sheet) => sheet.getUsedRangeOrNullObject(true),
    monitor,
  );
}

/**
 * Blocks that are small enough to read, and between them hold every used cell. Each half is narrowed to
 * its used part, so that a stray cell far from the rest costs a few requests and not a million.
 */
export async function inPieces(used: Block[], monitor: Monitor): Promise<Block[]> {
  const pieces: Block[] = [];
  for (let open = used; open.length > 0;) {
    stopIfCancelled(monitor);
    pieces.push(...open.filter((block) => cellsIn(block) <= CELLS_AT_ONCE));
    const halves = open
      .filter((block) => cellsIn(block) > CELLS_AT_ONCE)
      .flatMap((block) => halvesOf(block, widthOf(block) > heightOf(block)));
    open = await narrow(
      halves.map(({ sheetId }) => sheetId),
      (sheet, index) => rangeAt(sheet, halves[index] as Block).getUsedRangeOrNullObject(true),
      monitor,
    );
  }
  return pieces;
}

async function narrow(
  sheetIds: string[],
  usedPart: (sheet: Excel.Worksheet, index: number) => Excel.Range,
  monitor: Monitor,
): Promise<Block[]> {
  if (sheetIds.length === 0) return [];
  return read(async (context) => {
    const ranges = sheetIds.map((sheetId, index) => ({
      sheetId,
      range: loadArea(usedPart(context.workbook.worksheets.getItem(sheetId), index)),
    }));
    await context.sync();
    return ranges.flatMap(({ sheetId, range }) => {
      const area = areaOf(range);
      return area ? [{ sheetId, ...area }] : [];
    });
  }, monitor);
}
