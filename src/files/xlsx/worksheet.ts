import { address, columnsIn } from '../../sheets/address';
import { unseenColumns } from '../../sheets/parts';
import type { PrintSetup, SheetSpec } from '../../sheets/spec';
import type { ValueAt } from '../calculate/calculate';
import { rowsXml, type Tables } from './cells';
import { relationshipId } from './package';
import { conditionalFormatsXml, extensionsXml, validationsXml } from './rules';
import { flattenStyles } from './style-layers';
import { counted, element, NAMESPACE } from './xml';

const A4 = 9;
/** Excel's "Narrow" setting, in inches. */
const MARGINS = { left: 0.25, right: 0.25, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 };
/** A file's column widths include 5 pixels of padding, and a digit of Calibri 11 is 7 pixels wide. */
const COLUMN_PADDING = 5 / 7;
const DEFAULT_WIDTH = 8.43;

/** Excel accepts the elements in this order only. */
export function* worksheetXml(
  sheet: SheetSpec,
  valueAt: ValueAt,
  tables: Tables,
  isActive: boolean,
): Generator<string | Uint8Array> {
  const styled = flattenStyles(sheet);
  yield `<worksheet xmlns="${NAMESPACE.spreadsheet}" xmlns:r="${NAMESPACE.relationship}">`;
  yield '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
  yield element('dimension', { ref: address(1, 1, styled.rows, styled.columns) });
  yield viewXml(sheet, isActive);
  yield element('sheetFormatPr', {
    defaultRowHeight: 15,
    outlineLevelCol: sheet.groupedColumns?.length ? 1 : undefined,
  });
  yield columnsXml(sheet);
  yield '<sheetData>';
  yield* rowsXml(sheet, styled, valueAt, tables);
  yield '</sheetData>';
  if (sheet.filter) yield element('autoFilter', { ref: sheet.filter });
  const merges = sheet.merges.filter((range) => range.includes(':'));
  yield counted(
    'mergeCells',
    merges.map((ref) => element('mergeCell', { ref })),
  );
  yield conditionalFormatsXml(sheet, tables.styles);
  yield validationsXml(sheet.validations);
  yield printXml(sheet.print);
  if (sheet.charts.length) yield element('drawing', { 'r:id': relationshipId(0) });
  if (sheet.table)
    yield counted('tableParts', [
      element('tablePart', { 'r:id': relationshipId(sheet.charts.length ? 1 : 0) }),
    ]);
  yield extensionsXml(sheet, tables.styles);
  yield '</worksheet>';
}

function viewXml({ freeze }: SheetSpec, isActive: boolean): string {
  const view = { showGridLines: false, tabSelected: isActive || undefined, workbookViewId: 0 };
  return element(
    'sheetViews',
    {},
    element('sheetView', view, panesXml(freeze?.rows ?? 0, freeze?.columns ?? 0)),
  );
}

function panesXml(rows: number, columns: number): string {
  if (!rows && !columns) return '';
  const pane = (rows ? 'bottom' : 'top') + (columns ? 'Right' : 'Left');
  const corner = address(rows + 1, columns + 1);
  const split = { xSplit: columns || undefined, ySplit: rows || undefined };
  return (
    element('pane', { ...split, topLeftCell: corner, activePane: pane, state: 'frozen' }) +
    element('selection', { pane, activeCell: corner, sqref: corner })
  );
}

function columnsXml(sheet: SheetSpec): string {
  const unseen = unseenColumns(sheet);
  const grouped = (sheet.groupedColumns ?? []).flatMap(columnsIn);
  const length = Math.max(sheet.columnWidths.length, ...unseen, ...grouped.map((column) => column + 1));
  const columns = Array.from({ length }, (_, index) => {
    const column = index + 1;
    const width = Math.floor(((sheet.columnWidths[index] ?? DEFAULT_WIDTH) + COLUMN_PADDING) * 256) / 256;
    return element('col', {
      min: column,
      max: column,
      width,
      hidden: unseen.includes(column) || undefined,
      customWidth: true,
      outlineLevel: grouped.includes(column) ? 1 : undefined,
      // The column after a group has its button.
      collapsed: (grouped.includes(column - 1) && !grouped.includes(column)) || undefined,
    });
  });
  return columns.length ? element('cols', {}, columns) : '';
}

function printXml({ landscape, isOnePage, breaksBefore }: PrintSetup): string {
  const orientation = landscape ? 'landscape' : 'portrait';
  // A file names the last row before each break.
  const breaks = [...new Set(breaksBefore)]
    .sort((first, second) => first - second)
    .map((row) => element('brk', { id: row - 1, max: 16_383, man: true }));
  return (
    element('pageMargins', MARGINS) +
    element('pageSetup', { paperSize: A4, fitToWidth: 1, fitToHeight: isOnePage ? 1 : 0, orientation }) +
    counted('rowBreaks', breaks, { manualBreakCount: breaks.length })
  );
}
