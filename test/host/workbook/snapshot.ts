import { areaAt, formatArea } from './area';
import { forEachCell } from './cells';
import type { Cell, Sheet, Workbook } from './state';

function describeSheet(sheet: Sheet) {
  const cells: Record<string, Cell> = {};
  forEachCell(sheet, (cell, row, column) => (cells[formatArea(areaAt(row, column))] = cell));
  const formats = sheet.formats.map(({ area, ...setting }) => ({ range: formatArea(area), ...setting }));
  return { ...sheet, cells, formats };
}

export interface Snapshot {
  sheets: ReturnType<typeof describeSheet>[];
  names: Workbook['names'];
}

/** Leaves out what a user does not see as content: ids, bindings and the selection. */
export function snapshot(workbook: Workbook): Snapshot {
  const content = { sheets: workbook.sheets.map(describeSheet), names: workbook.names };
  return JSON.parse(JSON.stringify(content, (key, value) => (key === 'id' ? undefined : value)));
}
