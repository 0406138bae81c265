import { randomUUID } from 'node:crypto';
import { fail, invalid } from '../errors';
import { formatArea, parseAddress, qualify } from './area';
import type { Place, Sheet, Workbook } from './state';

export const newId = () => `{${randomUUID().toUpperCase()}}`;
export const sameName = (a: string, b: string) => a.toUpperCase() === b.toUpperCase();
export const addressOf = ({ sheet, area }: Place, anchor = '') =>
  qualify(sheet.name, formatArea(area, anchor));

export function newWorkbook(): Workbook {
  const sheet = newSheet('Sheet1');
  const selection = { sheetId: sheet.id, ranges: ['A1'] };
  return { sheets: [sheet], selection, names: [], bindings: [], readOnly: false, protected: false };
}

function newSheet(name: string): Sheet {
  return {
    id: newId(),
    name,
    visibility: 'Visible',
    protected: false,
    showGridlines: true,
    cells: [],
    formats: [],
    columnWidths: {},
    rowHeights: {},
    merges: [],
    tables: [],
    names: [],
    validations: [],
    conditionalFormats: [],
    charts: [],
    pageBreaks: [],
    pageLayout: { orientation: 'Portrait', zoom: { scale: 100 } },
  };
}

export function findSheet(workbook: Workbook, nameOrId: string): Sheet | undefined {
  return workbook.sheets.find(({ id, name }) => id === nameOrId || sameName(name, nameOrId));
}

export function getSheet(workbook: Workbook, nameOrId: string): Sheet {
  return findSheet(workbook, nameOrId) ?? fail('ItemNotFound', `There is no sheet "${nameOrId}".`);
}

export const activeSheet = (workbook: Workbook) => getSheet(workbook, workbook.selection.sheetId);

/** An address without a sheet is on the active one. */
export function locate(workbook: Workbook, address: string): Place {
  const { sheetName, area } = parseAddress(address);
  return { sheet: sheetName ? getSheet(workbook, sheetName) : activeSheet(workbook), area };
}

export function checkSheetName(workbook: Workbook, name: string, renamed?: Sheet): void {
  if (!name || name.length > 31 || /[\\/?*:[\]]|^'|'$/.test(name) || sameName(name, 'History')) {
    invalid(`A sheet cannot be called "${name}".`);
  }
  const holder = findSheet(workbook, name);
  if (holder && holder !== renamed) fail('ItemAlreadyExists', `There is a sheet "${name}" already.`);
}

export function addSheet(workbook: Workbook, name = defaultName(workbook)): Sheet {
  checkSheetName(workbook, name);
  const sheet = newSheet(name);
  workbook.sheets.push(sheet);
  return sheet;
}

function defaultName(workbook: Workbook): string {
  let number = workbook.sheets.length + 1;
  while (findSheet(workbook, `Sheet${number}`)) number++;
  return `Sheet${number}`;
}

export function select(workbook: Workbook, sheet: Sheet, ranges: string[]): void {
  if (sheet.visibility !== 'Visible') fail('InvalidOperation', `"${sheet.name}" is hidden.`);
  workbook.selection = { sheetId: sheet.id, ranges };
}

export function activate(workbook: Workbook, sheet: Sheet): void {
  if (workbook.selection.sheetId !== sheet.id) select(workbook, sheet, ['A1']);
}

/** Before a sheet is hidden or deleted: another must be there to show. */
export function leave(workbook: Workbook, sheet: Sheet): void {
  const other = workbook.sheets.filter((each) => each !== sheet && each.visibility === 'Visible').at(-1);
  if (!other) fail('InvalidOperation', 'A workbook must keep one visible sheet.');
  if (workbook.selection.sheetId === sheet.id) activate(workbook, other);
}
