import { address, parseArea } from '../sheets/address';
import type { SheetSpec, Style, Validation } from '../sheets/spec';

const ALIGN = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL_ALIGN = { top: 'Top', center: 'Center', bottom: 'Bottom' } as const;
const MARGIN_POINTS = 28;
/** Fitting only ever shrinks, so allowing this many pages downwards leaves the width to decide. */
const MANY_PAGES = 9999;

/** The fullest style takes some 6 kB of a request, and Excel on the web takes 5 MB. */
const FORMATS_PER_REQUEST = 400;
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** Sizes, styles and validation: without these the sheet would not be fit to send. Pauses when a request is full. */
export function* queueFormats(worksheet: Excel.Worksheet, sheet: SheetSpec): Generator<void> {
  let count = 0;
  function* each<T>(items: T[], queue: (item: T) => unknown): Generator<void> {
    for (const item of items) {
      queue(item);
      if (++count % FORMATS_PER_REQUEST === 0) yield;
    }
  }

  worksheet.showGridlines = false;
  // The workbook's own default font may be wider than the one that the columns are measured for.
  const { font } = worksheet.getRange(
    address(1, 1, sheet.cells.length || 1, sheet.columnWidths.length || 1),
  ).format;
  font.name = 'Calibri';
  font.size = 11;
  sheet.columnWidths.forEach((characters, index) => {
    // A character is 7 pixels, a column adds 5, and a pixel is ¾ of a point.
    worksheet.getRange(address(1, index + 1)).format.columnWidth = (7 * characters + 5) * 0.75;
  });
  yield* each(sheet.merges, (range) => worksheet.getRange(range).merge(false));
  yield* each(sheet.styles, ({ range, style }) => queueStyle(worksheet, range, style));
  yield* each(
    Object.entries(sheet.rowHeights),
    ([row, height]) => (worksheet.getRange(`A${row}`).format.rowHeight = height),
  );
  yield* each(sheet.validations, (validation) => queueValidation(worksheet, validation));
  for (const columns of [...(sheet.hiddenColumns ?? []), ...(sheet.groupedColumns ?? [])])
    wholeColumns(worksheet, columns).columnHidden = true;
}

function wholeColumns(worksheet: Excel.Worksheet, columns: string): Excel.Range {
  return worksheet.getRange(columns.includes(':') ? columns : `${columns}:${columns}`);
}

/** The columns are hidden already, which is how a group is folded. Before ExcelApi 1.10 they get no button. */
export function queueGroups(worksheet: Excel.Worksheet, { groupedColumns = [] }: SheetSpec): void {
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.10')) return;
  for (const columns of groupedColumns) wholeColumns(worksheet, columns).group('ByColumns');
}

function queueStyle(worksheet: Excel.Worksheet, cells: string, style: Style): void {
  const range = worksheet.getRange(cells);
  const { format } = range;
  // Excel spreads a single value over the range, though the typings know only arrays.
  if (style.numberFormat) range.numberFormat = style.numberFormat as unknown as string[][];
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size) format.font.size = style.size;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGN[style.align];
  if (style.verticalAlign) format.verticalAlignment = VERTICAL_ALIGN[style.verticalAlign];
  if (style.indent !== undefined) format.indentLevel = style.indent;
  if (style.wrap !== undefined) format.wrapText = style.wrap;

  const { top, left, bottom, right } = parseArea(cells);
  const line = (color: string, edge: `${Excel.BorderIndex}`): void => {
    const border = format.borders.getItem(edge);
    border.style = 'Continuous';
    border.color = color;
  };
  const under = style.box ?? style.underline;
  if (under) line(under, 'EdgeBottom');
  if (under && bottom > top) line(under, 'InsideHorizontal');
  if (!style.box) return;
  for (const edge of ['EdgeTop', 'EdgeLeft', 'EdgeRight'] as const) line(style.box, edge);
  if (right > left) line(style.box, 'InsideVertical');
}

function queueValidation(worksheet: Excel.Worksheet, { range, title, message, rule }: Validation): void {
  const { dataValidation } = worksheet.getRange(range);
  if ('oneOf' in rule) dataValidation.rule = { list: { inCellDropDown: true, source: rule.oneOf.join(',') } };
  else if ('among' in rule)
    dataValidation.rule = { list: { inCellDropDown: true, source: `=${rule.among}` } };
  else if ('dateFrom' in rule) {
    const formula1 = new Date(DAY_ZERO + rule.dateFrom * 86_400_000).toISOString().slice(0, 10);
    dataValidation.rule = { date: { operator: 'GreaterThanOrEqualTo', formula1 } };
  } else if ('above' in rule)
    dataValidation.rule = { decimal: { operator: 'GreaterThan', formula1: rule.above } };
  else dataValidation.rule = { decimal: { operator: 'GreaterThanOrEqualTo', formula1: rule.atLeast } };
  dataValidation.errorAlert = { showAlert: true, style: 'Stop', title, message };
}

export function queueConditionalFormats(worksheet: Excel.Worksheet, sheet: SheetSpec): void {
  for (const { range, when, style } of sheet.highlights) {
    const { rule, format } = worksheet.getRange(range).conditionalFormats.add('Custom').custom;
    rule.formula = when;
    if (style.numberFormat) format.numberFormat = style.numberFormat;
    if (style.bold !== undefined) format.font.bold = style.bold;
    if (style.color) format.font.color = style.color;
    if (style.fill) format.fill.color = style.fill;
  }
  for (const { range, colors } of sheet.colorScales) {
    worksheet.getRange(range).conditionalFormats.add('ColorScale').colorScale.criteria = {
      minimum: { type: 'LowestValue', color: colors[0] },
      midpoint: { type: 'Percentile', formula: '50', color: colors[1] },
      maximum: { type: 'HighestValue', color: colors[2] },
    };
  }
}

export function queueView(worksheet: Excel.Worksheet, { freeze, filter }: SheetSpec): void {
  const { rows = 0, columns = 0 } = freeze ?? {};
  if (rows && columns) worksheet.freezePanes.freezeAt(address(1, 1, rows, columns));
  else if (rows) worksheet.freezePanes.freezeRows(rows);
  else if (columns) worksheet.freezePanes.freezeColumns(columns);
  if (filter) worksheet.autoFilter.apply(filter);
}

export function queuePrintSetup(worksheet: Excel.Worksheet, { print }: SheetSpec): void {
  const { pageLayout } = worksheet;
  pageLayout.orientation = print.landscape ? 'Landscape' : 'Portrait';
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: print.isOnePage ? 1 : MANY_PAGES };
  pageLayout.leftMargin = MARGIN_POINTS;
  pageLayout.rightMargin = MARGIN_POINTS;
  pageLayout.topMargin = MARGIN_POINTS;
  pageLayout.bottomMargin = MARGIN_POINTS;
  pageLayout.setPrintArea(print.area);
  if (print.headingRow) pageLayout.setPrintTitleRows(`$${print.headingRow}:$${print.headingRow}`);
  for (const row of print.breaksBefore) worksheet.horizontalPageBreaks.add(`A${row}`);
}
