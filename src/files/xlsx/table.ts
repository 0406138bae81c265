import { parseArea } from '../../sheets/address';
import { columnsOf } from '../../sheets/parts';
import type { SheetSpec, Style, Table } from '../../sheets/spec';
import { formulaText } from './formulas';
import { flattenStyles } from './style-layers';
import type { Styles } from './styles';
import { counted, element, NAMESPACE } from './xml';

/** `id` is unique in the workbook, and so is the table's name by now. */
export function tableXml(table: Table, id: number, sheet: SheetSpec, styles: Styles): string {
  const { name, range: ref } = table;
  const { top, left } = parseArea(ref);
  const looks: (Style | undefined)[] = flattenStyles(sheet)
    .stylesIn(top + 1)
    .slice(left - 1);
  const columns = columnsOf(table, sheet).map(({ heading, formula }, index) =>
    element(
      'tableColumn',
      // A row that is added takes its look from the column.
      { id: index + 1, name: columnName(heading), dataDxfId: styles.forTableColumn(looks[index] ?? {}) },
      formula ? element('calculatedColumnFormula', {}, formulaText(formula, top + 1)) : '',
    ),
  );
  return element(
    'table',
    { xmlns: NAMESPACE.spreadsheet, id, name, displayName: name, ref, totalsRowShown: false },
    element('autoFilter', { ref }),
    counted('tableColumns', columns),
    element('tableStyleInfo', {
      showFirstColumn: false,
      showLastColumn: false,
      showRowStripes: false,
      showColumnStripes: false,
    }),
  );
}

/** Excel repairs a file where this differs from the cell, and writes a line break in it as a character code. */
function columnName(heading: string): string {
  return heading.replace(
    /\p{Cc}|_(?=[xX][\da-fA-F]{4})/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`,
  );
}
