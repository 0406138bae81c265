import { inFull } from '../../sheets/address';
import type { SheetSpec } from '../../sheets/spec';
import { relationshipId } from './package';
import { element, escapeText, NAMESPACE } from './xml';

export function workbookXml(sheets: SheetSpec[]): string {
  return element(
    'workbook',
    { xmlns: NAMESPACE.spreadsheet, 'xmlns:r': NAMESPACE.relationship },
    '<bookViews><workbookView xWindow="0" yWindow="0" windowWidth="28800" windowHeight="15600"/></bookViews>',
    element(
      'sheets',
      {},
      sheets.map(({ name, isHidden }, index) =>
        element('sheet', {
          name,
          sheetId: index + 1,
          state: isHidden ? 'hidden' : undefined,
          'r:id': relationshipId(index),
        }),
      ),
    ),
    element('definedNames', {}, sheets.flatMap(namesXml)),
    // The stored values serve previews and Protected View. Once editing starts, Excel's own replace them.
    element('calcPr', { calcId: 191029, fullCalcOnLoad: true }),
  );
}

function namesXml(sheet: SheetSpec, localSheetId: number): string[] {
  const { name: sheetName, names, filter, print, isHidden } = sheet;
  const define = (name: string, range: string, hidden?: true): string =>
    element('definedName', { name, localSheetId, hidden }, escapeText(inFull(range, sheetName)));
  return [
    filter ? define('_xlnm._FilterDatabase', filter, true) : '',
    // LibreOffice prints a sheet that has a print area, even if it is hidden.
    isHidden ? '' : define('_xlnm.Print_Area', print.area),
    print.headingRow ? define('_xlnm.Print_Titles', `$${print.headingRow}:$${print.headingRow}`) : '',
    ...names.map(({ name, range }) => define(name, range)),
  ];
}
