import { calculate } from '../../src/files/calculate/calculate';
import { Archive } from '../../src/files/read/archive';
import { openXlsx } from '../../src/files/read/xlsx';
import { writeXlsx } from '../../src/files/xlsx/write';
import { ROW } from '../../src/sheets/spec';
import { recalculate } from '../support/libreoffice';
import { describeWith } from '../support/tools';
import { elements, readWorkbook, validateXlsx } from '../support/workbook-file';
import { sheetWith } from './sample-sheet';
import { sampleWorkbook, WORKINGS } from './sample-workbook';

const file = writeXlsx(sampleWorkbook());
const book = readWorkbook(file);
const attributes = (path, element, name) =>
  [...elements(book.parts[path], element)].map(({ attribute }) => attribute(name));

test('the Open XML SDK finds nothing wrong', () => {
  expect(validateXlsx(file)).toEqual([]);
});

test('values are calculated across the sheets', () => {
  expect(book.range('B2:D3')).toEqual([
    [3, 5, 7],
    [4, 0, 7],
  ]);
  expect(book.range('A4:A6').flat()).toEqual([400, "See 'Runs'!A1", 950]);
  expect([book.named('Capacity'), book.sheet('Runs').named('Total')]).toEqual([7, 950]);
  expect(book.formula('A4')).toMatch(/^=_xlfn\.MAXIFS\(/);
});

test('only the first sheet is selected, and the workings are hidden', () => {
  expect(
    book.sheetNames.map((name) => attributes(book.sheet(name).part, 'sheetView', 'tabSelected')[0]),
  ).toEqual(['1', undefined, undefined]);
  expect(attributes('xl/workbook.xml', 'sheet', 'state')).toEqual([undefined, undefined, 'hidden']);
});

test('a hidden sheet has no print area', () => {
  const names = [...elements(book.parts['xl/workbook.xml'], 'definedName')].map(({ xml }) => xml);
  expect(names.flatMap((xml) => /Print_Area" localSheetId="(\d)"/.exec(xml)?.[1] ?? [])).toEqual(['0', '1']);
});

test('a column of one formula is a calculated column, written for the first row', () => {
  const columns = [...elements(book.parts['xl/tables/table2.xml'], 'tableColumn')];
  expect(columns.map(({ content }) => content !== '')).toEqual([false, false, false, true, true]);
  expect(columns[4].content).toContain('>$C3-WEEKDAY($C3,3)<');
  expect(columns[1].xml).toContain('name="Batch_x000a_(units)"');
});

test('folded columns have a button, and a chart still shows them', () => {
  const marked = (name) =>
    attributes(book.sheet('Runs').part, 'col', name).flatMap((value, index) => (value ? [index + 1] : []));
  expect(['hidden', 'outlineLevel', 'collapsed'].map(marked)).toEqual([[4, 5, 7], [4, 5], [6]]);
  expect(
    [1, 2].flatMap((number) => attributes(`xl/charts/chart${number}.xml`, 'c:plotVisOnly', 'val')),
  ).toEqual(['1', '0']);
});

test('the reader reports the tables of each sheet', () => {
  expect(openXlsx(new Archive(file)).sheets.map((sheet) => sheet.tables())).toEqual([
    [],
    [{ name: 'Runs', area: { top: 2, left: 1, bottom: 5, right: 5 }, hasHeadings: true, hasTotals: false }],
    [],
  ]);
});

const table = { name: 'Runs', range: 'A1:B2' };
test.each([
  [[{ isHidden: true }], /not hidden/],
  [[{}, { name: 'TEST' }], /Two sheets/],
  [[{ names: [{ name: 'Lost', range: "'Other'!A1" }] }], /not on a sheet of this workbook/],
  [[{ table, cells: [['Line', 'line']] }], /"line" twice/],
  [[{ table, cells: [['Line', 2]] }], /needs a text/],
  [[{ table: { ...table, range: 'A1:B1' }, cells: [['a', 'b']] }], /needs a row/],
  [[{ table, cells: [['a', 'b']], filter: 'A1:B2' }], /filter buttons/],
  [[{ table, cells: [['a', 'b']], merges: ['B2:C2'] }], /merged/],
  [[{ groupedColumns: ['B:C', 'D'] }], /joins groups/],
  [[{ cells: [[{ formula: '=Other!A1' }]] }, { name: 'Other' }], /needs quotes/],
  [
    [{ cells: [[{ formula: "='Other'!A1" }]] }, { name: 'Other', cells: [[{ formula: "='Test'!A1" }]] }],
    /'Test'!A1 is a circular/,
  ],
])('refuses %j', (sheets, message) => {
  expect(() => writeXlsx({ sheets: sheets.map(sheetWith) })).toThrow(message);
});

test('a running conditional sum may look at its own column, in any order', () => {
  const running = { formula: `=1+SUMIFS($B$1:INDEX($B:$B,${ROW}-1),$A$1:INDEX($A:$A,${ROW}-1),$A${ROW})` };
  const cells = [
    ['Item', 'Sum'],
    ...Array.from({ length: 600 }, (_, index) => [`Item ${index % 200}`, running]),
  ];
  const valueAt = calculate(sheetWith({ cells }));
  expect([601, 2, 300].map((row) => valueAt(row, 2))).toEqual([4, 1, 2]);
});

describeWith('libreoffice')('LibreOffice', () => {
  test('agrees, and follows edits on other sheets', () => {
    const edits = { "'Runs'!A3": 'B', "'Planner''s workings'!C1": 9 };
    const [same, edited] = recalculate([{ file }, { file, edits }]);
    for (const name of ['Summary', 'Runs', WORKINGS])
      expect(same.sheet(name).rows).toEqual(book.sheet(name).rows);
    expect(edited.range('B2:D3')).toEqual([
      [0, 11, 9],
      [4, 0, 9],
    ]);
    expect(same.parts[same.part]).toMatch(/B2&gt;.*workings.*\$C\$1\/2/);
  });
});
