/** LibreOffice itself sorts, filters, inserts and deletes, as it would for someone at its window. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runLibreOffice } from '../../support/libreoffice';
import { inTemporaryFolder, readWorkbook } from '../../support/workbook-file';

const HELPERS = `
Function Setting(name, value)
  Dim made As New com.sun.star.beans.PropertyValue
  made.Name = name : made.Value = value : Setting = made
End Function
Sub SortRuns(book, column, isAscending)
  Dim fields(0) As New com.sun.star.table.TableSortField
  fields(0).Field = column : fields(0).IsAscending = isAscending
  book.DatabaseRanges.getByName("Runs").ReferredCells.sort(Array(Setting("SortFields", fields()), Setting("ContainsHeader", True)))
End Sub
Sub FilterRuns(book, column, wanted)
  Dim fields(0) As New com.sun.star.sheet.TableFilterField
  fields(0).Field = column : fields(0).Operator = com.sun.star.sheet.FilterOperator.EQUAL : fields(0).StringValue = wanted
  area = book.DatabaseRanges.getByName("Runs").ReferredCells
  chosen = area.createFilterDescriptor(True)
  chosen.ContainsHeader = True : chosen.setFilterFields(fields()) : area.filter(chosen)
End Sub`;

const sheet = (name) => `book.Sheets.getByName("${name}")`;
const cells = (range, name = 'Runs') => `${sheet(name)}.getCellRangeByName("${range}")`;

/** Each gives a line of Basic. Rows count from 1 and columns from 0, on Runs unless a sheet is named. */
export const act = {
  sort: (column, isAscending) => `SortRuns(book, ${column}, ${isAscending})`,
  filter: (column, wanted) => `FilterRuns(book, ${column}, "${wanted}")`,
  insert: (row, count = 1) => `${sheet('Runs')}.Rows.insertByIndex(${row - 1}, ${count})`,
  remove: (row, count = 1, name = 'Runs') => `${sheet(name)}.Rows.removeByIndex(${row - 1}, ${count})`,
  copy: (range, to) => `${sheet('Runs')}.copyRange(${cells(to)}.CellAddress, ${cells(range)}.RangeAddress)`,
  type: (cell, value, name = 'Runs') =>
    `${cells(cell, name)}.${typeof value === 'number' ? `Value = ${value}` : `String = "${value}"`}`,
};

/** Opens each file, works all of it out afresh, acts on it, and returns what it then holds. */
export function afterActs(jobs) {
  return inTemporaryFolder((folder) => {
    const urlOf = (name) => pathToFileURL(join(folder, name)).href;
    const steps = jobs.map(({ file, acts }, index) => {
      writeFileSync(join(folder, `${index}.xlsx`), file);
      return [
        `book = StarDesktop.loadComponentFromURL("${urlOf(`${index}.xlsx`)}", "_blank", 0, Array(Setting("Hidden", True)))`,
        'book.calculateAll()',
        ...acts,
        `book.storeToURL("${urlOf(`${index}-after.xlsx`)}", Array(Setting("FilterName", "Calc MS Excel 2007 XML")))`,
        'book.close(True)',
      ].join('\n');
    });
    // An error would otherwise wait for someone to close its message.
    const basic = `${HELPERS}\nSub Main\nOn Error GoTo Done\n${steps.join('\n')}\nDone:\nStarDesktop.terminate()\nEnd Sub`;
    runLibreOffice(['--terminate_after_init'], folder);
    const library = join(folder, 'profile/user/basic/Standard');
    mkdirSync(library, { recursive: true });
    writeFileSync(
      join(library, 'Module1.xba'),
      `<?xml version="1.0" encoding="UTF-8"?><script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">${basic.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</script:module>`,
    );
    runLibreOffice(['macro:///Standard.Module1.Main'], folder);
    return jobs.map((_, index) => readWorkbook(readFileSync(join(folder, `${index}-after.xlsx`))));
  });
}
