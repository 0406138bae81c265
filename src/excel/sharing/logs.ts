import type { Sheet, Value } from '../../sharing/changes';
import { logNumberIn, readLog, type Log } from '../../sharing/log-sheet';
import { readBlock, readBlocks } from '../blocks';
import type { Monitor } from '../session';
import { readUsed } from './used-cells';

/** Where a log says what it is, even after a few rows or columns were put in front. */
const CORNER = { top: 1, left: 1, bottom: 24, right: 4 };
const ROWS_AT_ONCE = 2000;

/** The logs, under whatever name, newest first. */
export async function findLogs(
  sheets: Sheet[],
  monitor: Monitor,
): Promise<{ sheet: Sheet; number: number }[]> {
  const corners = await readBlocks(
    sheets.map(({ id }) => ({ sheetId: id, ...CORNER })),
    ['values'],
    monitor,
  );
  return sheets
    .flatMap((sheet, index) => {
      const number = logNumberIn(corners[index]?.values ?? []);
      return number === undefined ? [] : [{ sheet, number }];
    })
    .sort((one, other) => other.number - one.number);
}

export async function loadLog(sheet: Sheet, monitor: Monitor): Promise<Log> {
  const rows: Value[][] = [];
  for (const used of await readUsed([sheet], monitor)) {
    for (let top = used.top; top <= used.bottom; top += ROWS_AT_ONCE) {
      const { formulas } = await readBlock(
        { ...used, top, bottom: Math.min(used.bottom, top + ROWS_AT_ONCE - 1) },
        ['formulas'],
        monitor,
      );
      rows.push(...formulas);
    }
  }
  return readLog(sheet.name, rows);
}
