import type { Archive } from './archive';
import type { StoredSheet, Workbook } from './choose-sheet';
import { readContents } from './contents';
import { UsedCells } from './used-cells';
import { readWorksheet } from './worksheet';
import { readTables, type StoredTable } from './xlsx-tables';

export interface XlsxWorkbook extends Workbook {
  sheets: (StoredSheet & { tables(): StoredTable[] })[];
}

export function openXlsx(archive: Archive): XlsxWorkbook {
  const contents = readContents(archive);
  const load = (path: string): UsedCells => {
    const pieces = archive.read(path);
    const used = new UsedCells();
    return used.fill(() => readWorksheet(pieces, contents, used));
  };
  return {
    sheets: contents.sheets.map(({ path, ...sheet }) => ({
      ...sheet,
      load: () => load(path),
      tables: () => readTables(archive, path),
    })),
  };
}
