/** Changes after which Excel rewrites the references that point at a sheet. */
import { parseA1Ref, stringifyA1Ref } from '@borgar/fx';
import { fail } from '../errors';
import { type Area, ROWS, formatArea, isWholeColumns, parseArea, qualify } from './area';
import { forEachCell } from './cells';
import { type Reference, mapReferences } from './formulas';
import { checkSheetName, leave, sameName } from './sheets';
import type { Sheet, Workbook } from './state';

function rewriteReferences(
  workbook: Workbook,
  target: Sheet,
  rewrite: (reference: Reference) => string,
): void {
  const rewrittenOn = (home: string) => (formula: string) =>
    mapReferences(formula, (reference) =>
      sameName(reference.sheetName ?? home, target.name) ? rewrite(reference) : reference.text,
    );
  for (const name of workbook.names) name.formula = rewrittenOn('')(name.formula);
  for (const sheet of workbook.sheets) {
    const rewritten = rewrittenOn(sheet.name);
    const rules = sheet.conditionalFormats.flatMap(({ custom }) => custom?.rule ?? []);
    const update = (holder: { formula?: string }) => void (holder.formula &&= rewritten(holder.formula));
    forEachCell(sheet, update);
    [...sheet.names, ...rules].forEach(update);
    for (const series of sheet.charts.flatMap((chart) => chart.series)) {
      series.values &&= rewritten(series.values);
      series.xValues &&= rewritten(series.xValues);
    }
  }
}

export function renameSheet(workbook: Workbook, sheet: Sheet, name: string): void {
  checkSheetName(workbook, name, sheet);
  rewriteReferences(workbook, sheet, ({ sheetName, target }) => (sheetName ? qualify(name, target) : target));
  sheet.name = name;
}

export function deleteSheet(workbook: Workbook, sheet: Sheet): void {
  if (sheet.visibility === 'VeryHidden') fail('InvalidOperation', 'A very hidden sheet cannot be deleted.');
  leave(workbook, sheet);
  workbook.sheets.splice(workbook.sheets.indexOf(sheet), 1);
  rewriteReferences(workbook, sheet, () => '#REF!');
}

export function insertRows(workbook: Workbook, sheet: Sheet, before: number, count: number): void {
  const moveRow = (row: number) => (row < before ? row : Math.min(row + count, ROWS));
  const moveArea = (area: Area) =>
    isWholeColumns(area) ? area : { ...area, top: moveRow(area.top), bottom: moveRow(area.bottom) };
  const move = (range: string) => formatArea(moveArea(parseArea(range)));

  rewriteReferences(workbook, sheet, ({ text, target }) => {
    const reference = parseA1Ref(target);
    if (!reference || !('range' in reference)) return text;
    const { range } = reference;
    const moveIndex = (index?: number | null) => (index == null ? null : moveRow(index + 1) - 1);
    const [top, bottom] = [moveIndex(range.top), moveIndex(range.bottom)];
    return text.slice(0, -target.length) + stringifyA1Ref({ range: { ...range, top, bottom } });
  });

  sheet.cells = sheet.cells.slice(0, before - 1).concat(new Array(count), sheet.cells.slice(before - 1));
  sheet.rowHeights = Object.fromEntries(
    Object.entries(sheet.rowHeights).map(([row, height]) => [moveRow(Number(row)), height]),
  );
  sheet.merges = sheet.merges.map(move);
  sheet.pageBreaks = sheet.pageBreaks.map(moveRow);
  sheet.filter &&= move(sheet.filter);
  sheet.pageLayout.printArea &&= move(sheet.pageLayout.printArea);
  sheet.pageLayout.printTitleRows &&= move(sheet.pageLayout.printTitleRows);
  if (sheet.freeze) sheet.freeze.rows = moveRow(sheet.freeze.rows);
  for (const layer of sheet.formats) layer.area = moveArea(layer.area);
  for (const chart of sheet.charts) chart.position &&= move(chart.position);
  const bindings = workbook.bindings.filter(({ sheetId }) => sheetId === sheet.id);
  for (const holder of [...bindings, ...sheet.tables, ...sheet.validations, ...sheet.conditionalFormats]) {
    holder.range = move(holder.range);
  }
}
