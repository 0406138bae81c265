import { finish, stage, type Work } from '../../model/work';
import { checkWorkbook, freeTableNames } from '../../sheets/limits';
import { isFormula, sheetsOf, type SheetSpec, type Writable } from '../../sheets/spec';
import { calculate, type ValueAt } from '../calculate/calculate';
import type { Tables } from './cells';
import { chartXml } from './chart';
import { portableDeflater, type Deflater } from './deflate';
import { drawingXml } from './drawing';
import { Numbering } from './numbering';
import { writePackage, type Part } from './package';
import { sharedStringsXml } from './strings';
import { Styles } from './styles';
import { tableXml } from './table';
import { workbookXml } from './workbook';
import { worksheetXml } from './worksheet';
import { writeZip, type ZipEntry } from './zip';

const CALCULATING = 0.25;

/** A workbook with a stored value for every formula. Throws where Excel would refuse it. */
export function writeXlsx(spec: Writable): Uint8Array {
  return writeZip(finish(pack(sheetsOf(spec), portableDeflater)));
}

/** The same, in slices that can be watched and cancelled. */
export async function writeXlsxInSlices(
  spec: Writable,
  run: (work: Work<ZipEntry[]>) => Promise<ZipEntry[]>,
  deflater = portableDeflater,
): Promise<Uint8Array> {
  const entries = await run(pack(sheetsOf(spec), deflater));
  await Promise.all(entries.map(({ done }) => done));
  return writeZip(entries);
}

function* pack(sheets: SheetSpec[], deflater: Deflater): Work<ZipEntry[]> {
  checkWorkbook(sheets);
  const valueAt = calculate({ sheets });
  const share = CALCULATING / sheets.length;
  for (const [index, sheet] of sheets.entries())
    yield* stage(calculateColumns(sheet, onlyOn(index, valueAt)), index * share, (index + 1) * share);
  const rows = sheets.reduce((total, { cells }) => total + cells.length, 0);
  let rowsDone = 0;
  const pieces = writePackage(
    workbookPart(sheets, valueAt, () => rowsDone++),
    deflater,
  );
  for (;;) {
    const piece = pieces.next();
    if (piece.done) return piece.value;
    yield CALCULATING + (1 - CALCULATING) * Math.min(1, rowsDone / (rows || 1));
  }
}

function onlyOn(sheet: number, valueAt: ValueAt): ValueAt {
  return (row, column) => valueAt(row, column, sheet);
}

/** A total at the top would have the whole table below it calculated at one go, so the table comes first. */
function* calculateColumns({ cells }: SheetSpec, valueAt: ValueAt): Work<void> {
  const middle = cells.length >> 1;
  const column = cells[middle]?.findIndex(isFormula) ?? -1;
  for (let row = 0; column >= 0 && row < cells.length; row++) {
    if (cells[row]?.[column] === cells[middle]?.[column]) valueAt(row + 1, column + 1);
    if (row % 256 === 0) yield row / cells.length;
  }
}

function workbookPart(sheets: SheetSpec[], valueAt: ValueAt, onRow: Tables['onRow']): Part {
  const styles = new Styles();
  const strings = new Numbering();
  const tableNames = freeTableNames(sheets, []);
  let chartCount = 0;

  function drawingPart({ name, charts }: SheetSpec, number: number): Part {
    return {
      path: `xl/drawings/drawing${number}.xml`,
      kind: 'drawing',
      xml: () => drawingXml(charts),
      children: charts.map((chart) => ({
        path: `xl/charts/chart${++chartCount}.xml`,
        kind: 'chart',
        xml: () => chartXml(chart, { sheetName: name, sheets, valueAt }),
      })),
    };
  }

  function worksheetPart(sheet: SheetSpec, index: number): Part {
    const [number, { table }, name] = [index + 1, sheet, tableNames[index]];
    const children = sheet.charts.length ? [drawingPart(sheet, number)] : [];
    if (table && name) {
      children.push({
        path: `xl/tables/table${number}.xml`,
        kind: 'table',
        xml: () => tableXml({ ...table, name }, number, sheet, styles),
      });
    }
    return {
      path: `xl/worksheets/sheet${number}.xml`,
      kind: 'worksheet',
      xml: () => worksheetXml(sheet, onlyOn(index, valueAt), { styles, strings, onRow }, index === 0),
      children,
    };
  }

  return {
    path: 'xl/workbook.xml',
    kind: 'officeDocument',
    xml: () => workbookXml(sheets),
    // The worksheets come first, because writing them collects the styles and strings.
    children: [
      ...sheets.map(worksheetPart),
      { path: 'xl/styles.xml', kind: 'styles', xml: () => styles.toXml() },
      { path: 'xl/sharedStrings.xml', kind: 'sharedStrings', xml: () => sharedStringsXml(strings) },
    ],
  };
}
