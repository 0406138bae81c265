import { writeXlsx } from '../../src/files/xlsx/write';
import { sheetWith } from '../files/sample-sheet';

/** The cells and names that reached a sheet of the stand-in, as a file for LibreOffice to recalculate. */
export function fileOf({ name, cells, names }) {
  return writeXlsx(
    sheetWith({
      name,
      cells: Array.from(cells, (row) =>
        Array.from(row ?? [], (cell) => (cell?.formula ? { formula: cell.formula } : cell?.value)),
      ),
      names: names.map(({ name, formula }) => ({ name, range: formula.replace(/^.*!|\$/g, '') })),
    }),
  );
}
