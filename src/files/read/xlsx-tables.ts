import { parseArea, type Area } from '../../sheets/address';
import type { Archive } from './archive';
import { relationshipsOf } from './relationships';
import { unescapeText, visitXml } from './xml';

export interface StoredTable {
  name: string;
  /** With its rows of headings and totals, where it has them. */
  area: Area;
  hasHeadings: boolean;
  hasTotals: boolean;
}

/** The Excel tables of a worksheet. One whose part or range is missing is left out, since its cells are still there. */
export function readTables(archive: Archive, sheetPath: string): StoredTable[] {
  const tables: StoredTable[] = [];
  for (const { kind, path } of relationshipsOf(archive, sheetPath)) {
    if (kind !== 'table' || !archive.has(path)) continue;
    visitXml(archive.read(path), {
      open(element, { displayName, name, ref = '', headerRowCount = '1', totalsRowCount = '0' }, parent) {
        if (element !== 'table' || parent || !/^[A-Z]{1,3}\d+(?::[A-Z]{1,3}\d+)?$/i.test(ref)) return;
        tables.push({
          name: unescapeText(displayName ?? name ?? ''),
          area: parseArea(ref.toUpperCase()),
          hasHeadings: headerRowCount !== '0',
          hasTotals: totalsRowCount !== '0',
        });
      },
    });
  }
  return tables;
}
