import { writeXlsx } from '../../src/files/xlsx/write';
import { sheetWith } from '../files/sample-sheet';

/** The cells and names that reached some sheets of the stand-in, as a file for LibreOffice to recalculate. */
export function fileOf(...sheets) {
  return writeXlsx({
    sheets: sheets.map(({ name, cells, names }) =>
      sheetWith({
        name,
        cells: Array.from(cells, (row) =>
          Array.from(row ?? [], (cell) => (cell?.formula ? { formula: cell.formula } : cell?.value)),
        ),
        names: names.map(({ name, formula }) => ({
          name,
          range: formula.slice(1).replace(/^([^']+)!/, "'$1'!"),
        })),
      }),
    ),
  });
}
