import { absolute, onSheet } from '../../sheets/address';
import type { SheetSpec } from '../../sheets/spec';
import { relationshipId } from './package';
import { element, escapeText, NAMESPACE } from './xml';

export function workbookXml(sheet: SheetSpec): string {
  return element(
    'workbook',
    { xmlns: NAMESPACE.spreadsheet, 'xmlns:r': NAMESPACE.relationship },
    '<bookViews><workbookView xWindow="0" yWindow="0" windowWidth="28800" windowHeight="15600"/></bookViews>',
    element('sheets', {}, element('sheet', { name: sheet.name, sheetId: 1, 'r:id': relationshipId(0) })),
    element('definedNames', {}, namesXml(sheet)),
    // The stored values serve previews and Protected View. Once editing starts, Excel's own replace them.
    element('calcPr', { calcId: 191029, fullCalcOnLoad: true }),
  );
}

function namesXml({ name: sheetName, names, filter, print }: SheetSpec): string[] {
  const define = (name: string, range: string, hidden?: true): string =>
    element('definedName', { name, localSheetId: 0, hidden }, escapeText(onSheet(sheetName, range)));
  return [
    filter ? define('_xlnm._FilterDatabase', absolute(filter), true) : '',
    define('_xlnm.Print_Area', absolute(print.area)),
    print.headingRow ? define('_xlnm.Print_Titles', `$${print.headingRow}:$${print.headingRow}`) : '',
    ...names.map(({ name, range }) => define(name, absolute(range))),
  ];
}
